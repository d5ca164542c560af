import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  awkwardSpecs,
  followReadme,
  memoryExample,
  packager,
  textsOf,
  unpack,
} from "../../support/bundles.js";
import { folderWith, projectRoot, writeFiles } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const env = { NODE_PATH: path.join(projectRoot, "node_modules") };

async function print(folder, bytes) {
  const FILE = path.join(folderWith({ sample: Uint8Array.from(bytes) }), "sample");
  return (await followReadme(folder, /^Parse a file/, { FILE, env })).trimEnd().split("\n");
}

const bundleOf = (id, body) => packager(folderWith({ "spec.ksy": spec(id, body) }), id);

describe("the JavaScript example", () => {
  test.each([
    [
      "example",
      [0xff, 2, 3, 4, 5, 6, 0x68, 0x69, 9],
      ["data: -1", "stream: 2", "args: 0304", "hex (items): 2", "text: hi", "rest (bytes): 1"],
    ],
    [
      "data",
      [1, 2, 3],
      [
        "header.first: 1",
        "header.second: 02",
        "third: 3",
        "doubled: 6",
        "never: undefined",
        "pair (items): 2",
      ],
    ],
    [
      "files",
      [1, 0, 0xd0, 0x3f, 0xc0, 0, 0],
      [
        "kind: 1",
        "absent: undefined",
        "absent_text: undefined",
        "tail.flag: true",
        "tail.low_bits: 5",
        "ratio: 1.5",
      ],
    ],
    ["main", [], ["parsed"]],
    ["with_params", [1, 2, 3, 4, 5, 6], ["head (bytes): 4", "last: 6"]],
  ])("of %s prints its fields, from a file and from memory", async (id, bytes, expected) => {
    const { zip, usage } = packager(awkwardSpecs, id)("javascript");
    const folder = unpack(zip);
    expect(await print(folder, bytes)).toEqual(expected);

    const { fileName } = usage.sections
      .find(({ id }) => id === "example")
      .blocks.find((block) => block.fileName);
    writeFileSync(path.join(folder, fileName), memoryExample(folder, fileName, /^const stream.*?\n\n/ms));
    expect(await print(folder, bytes)).toEqual(expected);
  });

  test("of a format named like a global still has that global", async () => {
    const { zip } = bundleOf("buffer", "seq: [{id: head, size: 1}]")("javascript");
    expect(await print(unpack(zip), [0xab])).toEqual(["head: ab"]);
  });

  test("runs once the user supplies what the guide names", async () => {
    const seq = "seq: [{id: own, type: extra}, {id: sum, size: 1, process: my.add(2), type: box}]";
    const body = `  ks-opaque-types: true\n${seq}\ntypes: {box: {seq: [{id: value, type: u1}]}}`;
    const { zip, usage } = bundleOf("host", body)("javascript");
    expect(usage.caveats).toEqual([
      expect.stringMatching(/not run.*`extra`/),
      expect.stringMatching(/not run.*`my.add`/),
    ]);
    const readme = textsOf(zip)["README.md"];
    const [, type, file] = /`extra`: a class `(\w+)`.*?`(.+?)`/.exec(readme);
    const [, routine, module] = /`my.add`: a class `(\w+)`.*?`(.+?)`/.exec(readme);
    const folder = unpack(zip);
    writeFiles(folder, {
      [file]: `exports.${type} = class { constructor(io) { io.readU1(); } };`,
      [`node_modules/${module}.js`]: `exports.${routine} = function (n) { this.decode = (bytes) => bytes.map((b) => b + n); };`,
    });
    expect(await print(folder, [1, 5])).toEqual(["sum.value: 7"]);
  });
});

describe("the write example", () => {
  const changed = (body) =>
    /^(.*) \^= 1$/m.exec(textsOf(bundleOf("a", body)("python-write").zip)["round_trip.py"])?.[1];

  test("changes a number that nothing checks, uses or reads a second time", () => {
    const body = `seq:
  - {id: checked, type: u1, valid: 1}
  - {id: used, type: u1}
  - {id: aliased, type: u1}
  - {id: version, type: u1}
  - {id: free, type: u1}
  - {id: maybe, type: u1, if: used > 0}
instances: {again: {pos: 2, type: u1}}`;
    expect(changed(body)).toBe("data.free");
  });

  test("changes nothing where no number is free", () => {
    expect(changed("seq: [{id: length, type: u1}, {id: body, size: length}]")).toBeUndefined();
  });
});

describe("caveats", () => {
  const plain = bundleOf("plain");

  test.each([
    [
      "java",
      `enums: {big: {${Array.from({ length: 2500 }, (_, n) => `${n}: m${n}`)}}}`,
      /a class with constants/,
    ],
    ["go", "seq: [{id: body, size: 1, process: mine}]", /supply the `process` code for `mine`/],
    ["go", "seq: [{id: wide, type: u8le}]\ninstances: {less: {value: wide - 1}}", /`interface\{\}`/],
    ["rust", "seq: [{id: wide, type: u8le}]\ninstances: {less: {value: wide - 1}}", /is an `i128`/],
    ["javascript", "seq: [{id: wide, type: b54}]", /above 2\^53/],
    ["lua", "seq: [{id: text, type: strz, encoding: ISO-2022-JP}]", /`ISO-2022-JP`/],
    ["construct", "seq: [{id: flag, type: b1}]", /not a working parser.*bit fields/],
    ["python", "params: [{id: host, type: struct}]", /placeholder for `host`/],
  ])("in %s state gap %#, and only where it applies", (target, body, caveat) => {
    expect(bundleOf("gap", body)(target).usage.caveats.join("\n")).toMatch(caveat);
    expect(plain(target).usage.caveats.join("\n")).not.toMatch(caveat);
  });

  test("tell an import cycle from two ways to one import", () => {
    const caveatsOf = (lastImports) => {
      const imports = { first: "second, last", second: "last", last: lastImports };
      const files = Object.entries(imports).map(([id, list]) => [
        `${id}.ksy`,
        spec(id, `  imports: [${list}]`),
      ]);
      const dir = folderWith(Object.fromEntries(files));
      return packager(dir, "first", { repairs: false })("nim").usage.caveats.join();
    };
    expect(caveatsOf("second")).toContain("import each other");
    expect(caveatsOf("")).not.toContain("import each other");
  });

  test("state that the official Rust code cannot read a type nested in an import", () => {
    const caveatsOf = (type, repairs) => {
      const host = spec("host", `  imports: [guest]\nseq: [{id: part, type: "${type}"}]`);
      const guest = spec("guest", "types: {inner: {instances: {top: {value: _root}}}}");
      const dir = folderWith({ "host.ksy": host, "guest.ksy": guest });
      return packager(dir, "host", { repairs })("rust").usage.caveats.join();
    };
    expect(caveatsOf("guest::inner", false)).toContain("panics");
    expect(caveatsOf("guest::inner", true)).not.toContain("panics");
    expect(caveatsOf("guest", false)).not.toContain("panics");
  });

  test("warn of unrepaired code", () => {
    const { usage } = packager(awkwardSpecs, "main", { repairs: false })("go");
    expect(usage.caveats).toEqual([
      expect.stringMatching(/without repairs/),
      expect.stringMatching(/package formats/),
    ]);
  });
});
