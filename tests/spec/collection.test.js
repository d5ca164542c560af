import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { UsageError } from "../../scripts/errors.ts";
import { limits } from "../../scripts/limits.ts";
import { loadCollection, loadSpecs, loadUnit, unitOf } from "../../scripts/spec/collection.ts";
import { findSamples } from "../../scripts/spec/samples.ts";
import { SITE_MARKER } from "../../scripts/spec/site-marker.ts";
import { folderWith, writeFiles } from "../support/project.js";
import { modelOf, precompileFiles, spec } from "../support/specs.js";

const importing = (id, ...names) =>
  spec(id, `  imports:\n${names.map((name) => `    - ${name}\n`).join("")}`);
const specsNamed = (...files) => Object.fromEntries(files.map((file, index) => [file, spec(`s${index}`)]));
const filesOf = (specs) => specs.map(({ file }) => file);
const matching = (pattern) => expect.stringMatching(pattern);

/** Loads `specs/` of a new folder. `links` maps each symlink to its target; all paths start at that folder. */
function load(files, { links = {}, importPaths = [], ...options } = {}) {
  const top = folderWith(files);
  const at = (name) => path.join(top, name);
  mkdirSync(at("specs"), { recursive: true });
  for (const [link, target] of Object.entries(links)) symlinkSync(at(target), at(link));
  return loadCollection({ dir: at("specs"), importPaths: importPaths.map(at), ...options });
}

describe("finding specs", () => {
  test("at any depth, in path order, but not in node_modules, dot folders or a built site", () => {
    const wanted = ["a/b/c/d/e.ksy", "folder.ksy/f.ksy", "top.KSY"];
    const others = [
      "node_modules/x/y.ksy",
      ".git/x.ksy",
      "a/._e.ksy",
      "out/x.ksy",
      `out/${SITE_MARKER}`,
      "x.yaml",
    ];
    expect(filesOf(loadCollection({ dir: folderWith(specsNamed(...others, ...wanted)) }).specs)).toEqual(
      wanted,
    );
  });

  test("the top folder is the category, and the file's name does not matter", () => {
    const modelAt = (file) => precompileFiles({ [file]: spec("thing") }).compiled.formats[0];
    expect(modelAt("Image/raw/v2 final.ksy")).toMatchObject({ id: "thing", categories: ["image"] });
    expect(modelAt("flat.ksy")).toMatchObject({ id: "thing", categories: [] });
  });

  test.each([
    [{ include: ["a"] }, ["a/one.ksy", "a/wip/two.ksy"]],
    [{ include: ["./b/", "*.ksy"] }, ["b/three.ksy", "four.ksy"]],
    [{ exclude: ["**/wip", ""] }, ["a/one.ksy", "b/three.ksy", "four.ksy"]],
    [{ include: ["a/**"], exclude: ["**/one.ksy"] }, ["a/wip/two.ksy"]],
    [{ include: ["a", "!a/wip"] }, ["a/one.ksy"]],
    [{ exclude: ["a", "!a/wip/two.ksy"] }, ["a/wip/two.ksy", "b/three.ksy", "four.ksy"]],
  ])("with %j", (globs, expected) => {
    const dir = folderWith(specsNamed("a/one.ksy", "a/wip/two.ksy", "b/three.ksy", "four.ksy"));
    expect(filesOf(loadCollection({ dir, ...globs }).specs)).toEqual(expected);
  });

  test("a symlink loop or a second name adds nothing", () => {
    const links = { "specs/z/loop": "specs", "specs/a": "specs/z", "specs/b.ksy": "specs/z/real.ksy" };
    const { specs, problems } = load(specsNamed("specs/z/real.ksy"), { links });
    expect(filesOf(specs)).toEqual(["z/real.ksy"]);
    expect(problems).toEqual([]);
  });

  test("a missing, wrong or empty folder is wrong usage", () => {
    const dir = folderWith({ "notes.txt": "" });
    expect(() => loadSpecs({ dir })).toThrow(new UsageError(`no .ksy files in ${dir}`));
    expect(() => loadSpecs({ dir: `${dir}/no` })).toThrow(/spec folder .* does not exist/);
    expect(() => loadSpecs({ dir: `${dir}/notes.txt` })).toThrow(/is not a folder/);
    expect(() => loadSpecs({ dir, importPaths: [`${dir}/no`] })).toThrow(/import path .* does not exist/);
  });

  test("a large spec keeps the bytes that were loaded, through an edit and on the way to a worker", () => {
    const text = spec("large", `doc: ${"many words ".repeat(20_000)}\n`);
    const dir = folderWith({ "large.ksy": text });
    const [large] = loadCollection({ dir }).specs;
    writeFiles(dir, { "large.ksy": "edited" });
    expect(Buffer.from(structuredClone(large).bytes).toString()).toBe(text);
    expect(large.size).toBe(text.length);
  });
});

describe("imports", () => {
  const unitFiles = (collection, file) => filesOf(unitOf(collection, collection.byFile.get(file)));

  test("a relative one starts at its importer; an absolute one at the spec folder, then the import paths", () => {
    const collection = load(
      {
        "specs/a/main.ksy": importing("main", "../b/near", "/both", "/far"),
        "specs/b/near.ksy": importing("near", "next"),
        ...specsNamed("specs/b/next.ksy", "specs/both.ksy", "lib/both.ksy", "lib/far.ksy"),
      },
      { importPaths: ["lib"], exclude: ["b"] },
    );
    expect(filesOf(collection.specs)).toEqual(["a/main.ksy", "both.ksy"]);
    expect(unitFiles(collection, "a/main.ksy").join()).toBe(
      "a/main.ksy,b/near.ksy,both.ksy,../lib/far.ksy,b/next.ksy",
    );
  });

  test("may be circular, and may stand in a nested type", () => {
    const main = spec(
      "main",
      "types:\n  inner:\n    meta: { imports: [other] }\n    seq: [{ id: a, type: other }]\n",
    );
    const other = `${importing("other", "main", "other")}seq: [{ id: back, type: main }]\n`;
    expect(modelOf(main, { "other.ksy": other }).imports).toEqual(["other"]);
  });

  test.each([
    ["../Dir/thing", "Dir/Thing.ksy", /matches Dir\/Thing.ksy only when case is ignored/],
    ["/dir/THING", "Dir/thing.ksy", /only when case is ignored/],
    ["..\\Dir\\thing", "Dir/thing.ksy", /only when a backslash is taken for a slash/],
  ])("%s finds %s as on Windows, with a warning", (name, file, message) => {
    const { problems, compiled } = precompileFiles({
      "a/main.ksy": importing("main", name),
      [file]: spec("thing"),
    });
    expect(compiled.formats[0].imports).toEqual(["thing"]);
    expect(problems).toMatchObject([{ severity: "warning", line: 4, message: matching(message) }]);
  });

  test.runIf(process.platform === "linux")("of files that differ in case, none is guessed", () => {
    const twins = specsNamed("Thing.ksy", "THING.ksy");
    expect(precompileFiles({ "main.ksy": importing("main", "Thing"), ...twins }).problems).toEqual([]);
    expect(precompileFiles({ "main.ksy": importing("main", "thing"), ...twins }).problems).toMatchObject([
      { severity: "error", message: "the import `thing` could be THING.ksy or Thing.ksy" },
    ]);
  });

  test.each([
    ["/common/vlq_bas", "common/vlq_bas.ksy, ../lib/common/vlq_bas.ksy", "Did you mean `/common/vlq_base`?"],
    ["vlq_base", "a/vlq_base.ksy", "Did you mean `../common/vlq_base`?"],
    ["../common/vlq_base.ksy", "common/vlq_base.ksy.ksy", "Did you mean `../common/vlq_base`?"],
    ["/crc32", "crc32.ksy, ../lib/crc32.ksy", "Did you mean `/sums/crc32`?"],
    ["unheard_of", "a/unheard_of.ksy", matching(/--import-path/)],
  ])("the missing %s names its line, the places searched and the nearest match", (name, places, hint) => {
    const files = specsNamed("specs/common/vlq_base.ksy", "lib/sums/crc32.ksy");
    const { specs } = load(
      { "specs/a/main.ksy": importing("main", name), ...files },
      { importPaths: ["lib"] },
    );
    const message = `cannot find the import \`${name}\`; looked for ${places}`;
    expect(specs[0].problems).toMatchObject([{ severity: "error", line: 4, column: 7, message, hint }]);
  });

  test("a spec that depends on a broken one points to the cause", () => {
    const { problems } = precompileFiles({
      "main.ksy": importing("main", "fine", "middle"),
      "fine.ksy": spec("fine"),
      "middle.ksy": importing("middle", "broken"),
      "broken.ksy": spec("broken", "doc: a: b\n"),
    });
    expect(problems).toMatchObject([
      { file: "main.ksy", line: 5, message: matching(/broken.ksy:3:7: an unquoted/) },
    ]);
  });

  test.each([
    ["a zero byte", ['"a\\0b"'], "import-missing"],
    ["an endless path", ["a/".repeat(100_000)], "import-missing"],
    ["too many", Array(limits.imports + 1).fill("a"), "limit"],
  ])("%s is refused", (_, names, rule) => {
    expect(precompileFiles({ "main.ksy": importing("main", ...names) }).problems).toMatchObject([{ rule }]);
  });
});

describe("ids", () => {
  test("two specs with one id are both kept, each with an error that names both", () => {
    const { specs, problems } = load({ "specs/a.ksy": spec("same"), "specs/b/c.ksy": spec("same") });
    const problem = { severity: "error", line: 2, message: "the id `same` is used by a.ksy and b/c.ksy" };
    expect(filesOf(specs)).toEqual(["a.ksy", "b/c.ksy"]);
    expect(problems).toMatchObject(specs.map(({ file }) => ({ ...problem, file })));
  });

  test("of many with one id, the error names a few", () => {
    const { problems } = load(
      Object.fromEntries([..."abcdef"].map((name) => [`specs/${name}.ksy`, spec("x")])),
    );
    expect(problems[4].message).toBe("the id `x` is used by a.ksy and b.ksy and c.ksy and e.ksy and 2 more");
  });

  test("importers of different files with one id each get their own, but one cannot have both", () => {
    const user = (id) => `${importing(id, "header")}seq: [{ id: head, type: header }]\n`;
    const collection = load({
      "specs/a/one.ksy": user("one"),
      "specs/a/header.ksy": spec("header", "seq: [size: 1]\n"),
      "specs/b/two.ksy": user("two"),
      "specs/b/header.ksy": spec("header", "seq: [size: 2]\n"),
      "specs/both.ksy": importing("both", "a/one", "b/two"),
    });
    const resultOf = (file) => precompile(unitOf(collection, collection.byFile.get(file)));
    expect(resultOf("a/one.ksy").compiled.formats[0].types[0].sizeBits).toBe(8);
    expect(resultOf("b/two.ksy").compiled.formats[0].types[0].sizeBits).toBe(16);
    expect(resultOf("both.ksy").problems).toMatchObject([
      { message: matching(/a\/header.ksy and b\/header.ksy/) },
    ]);
  });

  test.each(["index", "xref", "constructor", "con"])("%s is an id like any other", (id) => {
    const main = `${importing("main", id)}seq: [{ id: ${id}, type: ${id} }]\n`;
    expect(modelOf(main, { [`${id}.ksy`]: spec(id) }).types[0].sizeBits).toBe(8);
  });

  test.each(["../../up", "/etc/x", "Upper", "__proto__", "a".repeat(201)])("%s is no id", (id) => {
    const dir = folderWith({ "a.ksy": spec(id) });
    const unit = loadUnit(`${dir}/a.ksy`, { dir });
    expect(unit[0].id).toBeNull();
    expect(precompile(unit).problems).toMatchObject([{ severity: "error", line: 2 }]);
  });

  test.each(["meta:\n\tid: kept\n", spec("kept", "  title: a: b\n"), spec("kept", "doc: [\n")])(
    "survive broken YAML, so that the page does not move: %j",
    (text) => expect(load({ "specs/a.ksy": text }).specs[0].id).toBe("kept"),
  );
});

test.each([
  ["an empty file", "", /is empty/, /starts with `meta:`/],
  ["only comments", "# to do\n", /is empty/, /starts with `meta:`/],
  ["a fragment", "seq:\n  - id: a\n    type: u1\n", /no `meta\/id`/, /`exclude`/],
  ["a list", "- id: a\n", /found a list/, /starts with `meta:`/],
  ["a binary file", Buffer.from("89504e470d0a1a0a0000", "hex"), /control character/, /UTF-8 text/],
  ["a huge file", Buffer.alloc(limits.specBytes + 99, "#"), /larger than the limit/, /Split/],
])("%s gets the cause and the fix, and spoils no other spec", (_, content, message, hint) => {
  const collection = load({ "specs/bad.ksy": content, "specs/good.ksy": spec("good") });
  const [bad, good] = collection.specs.map((each) => precompile(unitOf(collection, each)));
  expect(bad.problems[0]).toMatchObject({
    severity: "error",
    message: matching(message),
    hint: matching(hint),
  });
  expect(good.compiled.formats[0].id).toBe("good");
});

// Root can read any file.
test.runIf(process.getuid?.())("a file that cannot be opened gets that cause alone", () => {
  const dir = folderWith({ "locked.ksy": spec("locked") });
  chmodSync(`${dir}/locked.ksy`, 0);
  expect(precompile(loadUnit(`${dir}/locked.ksy`, { dir })).problems).toMatchObject([
    { rule: "unreadable", message: "the file cannot be read: permission is denied" },
  ]);
});

describe("nothing outside the spec folder and the import paths is read", () => {
  const outside = {
    "secret.ksy": spec("secret"),
    "specs-private/secret.ksy": spec("secret"),
    "specs/.env": "KEY",
  };
  const links = {
    "specs/dir": "specs-private",
    "specs/file.ksy": "secret.ksy",
    "specs/env.ksy": "specs/.env",
    "specs/gone.ksy": "nowhere",
    "specs/self.ksy": "specs/self.ksy",
  };

  test.each([
    "../secret",
    "/../secret",
    "..\\secret",
    "../specs-private/secret",
    "dir/secret",
    "file",
    "env",
  ])("by the import %s", (name) => {
    const { byFile } = load({ ...outside, "specs/main.ksy": importing("main", name) }, { links });
    expect([...byFile.keys()]).toEqual(["main.ksy"]);
    expect(byFile.get("main.ksy").problems).toMatchObject([{ rule: "import-outside", line: 4 }]);
  });

  test.each(["DIR/secret", "File", "ENV"])("by the import %s, in another case", (name) => {
    const { byFile } = load({ ...outside, "specs/main.ksy": importing("main", name) }, { links });
    expect([...byFile.keys()]).toEqual(["main.ksy"]);
    expect(byFile.get("main.ksy").problems).toMatchObject([{ severity: "error", line: 4 }]);
  });

  test("by a symlink, which is reported", () => {
    const { root, specs, problems } = load(outside, { links });
    expect(specs).toEqual([]);
    expect(problems.map(({ file, message }) => `${file} ${message.split("leads ")[1]}`)).toEqual([
      "dir outside the spec folder",
      "env.ksy to a file that is not a .ksy",
      "file.ksy outside the spec folder",
      "gone.ksy nowhere",
      "self.ksy nowhere",
    ]);
    expect(() => loadUnit(`${root}/env.ksy`, { dir: root })).toThrow(/symlink to no .ksy file/);
  });

  test("unless its folder is an import path", () => {
    expect(filesOf(load(outside, { links, importPaths: ["specs-private"] }).specs)).toEqual([
      "dir/secret.ksy",
    ]);
  });
});

test("samples are the files in a folder named for an id, without notes, specs and symlinks", () => {
  const dir = folderWith({
    "image/png/a.png": "",
    "image/png/a.png.license": "\ufeffMade by a tool\r\n",
    "image/png/broken/b.png": "",
    "image/png/gif/c.gif": "",
    "image/png/README.md": "",
    "image/png/png.ksy": "",
    "image/other/d.bin": "",
  });
  symlinkSync(`${dir}/image/other/d.bin`, `${dir}/image/png/link.png`);
  expect(Object.fromEntries(findSamples(dir, ["png", "gif", "constructor"]))).toMatchObject({
    png: [
      { name: "a.png", credit: "Made by a tool" },
      { name: "broken/b.png", credit: null },
    ],
    gif: [{ name: "c.gif" }],
  });
});
