import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { beforeAll, describe, expect, test } from "vitest";
import { SOURCES } from "../../scripts/tooling/corpus/sources.mjs";
import { updateCorpus } from "../../scripts/tooling/corpus/update.mjs";
import { commit, git, hasGit, repositoryWith } from "../support/git.js";
import { folderWith, projectRoot, run, writeFiles } from "../support/project.js";

/** For each source: the files of its repository, and where each belongs in the corpus, if anywhere. */
const FILES = {
  formats: { "image/png.ksy": "image/png.ksy", "_build/Gemfile": null },
  samples: {
    "image/png/a b.png": "image/png/a b.png",
    "image/png/a b.png.license": "image/png/a b.png.license",
    "LICENSES/MIT.txt": "LICENSES/MIT.txt",
    "image/png/make.py": null,
    "image/png/notes.txt.license": null,
    ".github/workflows/lint.yml": null,
  },
  language: {
    LICENSE: "LICENSE",
    "formats/ks_path/a.ksy": "specs/ks_path/a.ksy",
    "src/a.bin": "data/a.bin",
    "spec/ks/a.kst": "expected/a.kst",
    "formats_err/b.ksy": "errors/b.ksy",
    "spec/python/test_a.py": null,
  },
  large: { "eurex/eti/Eurex_T7_Eti_v14_0.ksy": "Eurex_T7_Eti_v14_0.ksy", "eurex/eti/other.ksy": null },
};
const EXPECTED = Object.fromEntries(
  Object.entries(FILES).flatMap(([folder, files]) =>
    Object.entries(files).flatMap(([name, place]) => (place ? [[`${folder}/${place}`, name]] : [])),
  ),
);

const filesOf = (out) =>
  Object.fromEntries(
    globSync("**", { cwd: out }).map((name) => [name, readFileSync(`${out}/${name}`, "utf8")]),
  );

describe.skipIf(!hasGit)("npm run corpus", () => {
  const from = folderWith();
  let sources, newer;
  const update = (out, list = sources, base = from) => {
    const lines = [];
    updateCorpus(list, { from: base, out, report: (line) => lines.push(line) });
    return lines.filter((line) => line.includes("fetching")).map((line) => line.split(":")[0]);
  };

  beforeAll(() => {
    sources = SOURCES.map((source) => {
      const names = Object.keys(FILES[source.folder]);
      const repository = repositoryWith(Object.fromEntries(names.map((name) => [name, name])));
      mkdirSync(path.dirname(path.join(from, source.repository)), { recursive: true });
      symlinkSync(repository, path.join(from, source.repository));
      return { ...source, commit: git(repository, "rev-parse", "HEAD") };
    });
    newer = commit(path.join(from, sources[0].repository), { "image/png.ksy": "newer" });
  });

  test("lays out the pinned commits, and fetches again only what is altered, missing or pinned anew", () => {
    const out = path.join(folderWith(), "corpus");
    update(out);
    expect(filesOf(out)).toEqual(EXPECTED);
    expect(update(out, sources, folderWith())).toEqual([]);

    writeFiles(out, { "language/data/a.bin": "altered", "published.tsv": "mine" });
    rmSync(path.join(out, "large"), { recursive: true });
    expect(update(out, sources.with(0, { ...sources[0], commit: newer }))).toEqual([
      "formats",
      "language",
      "large",
    ]);
    expect(filesOf(out)).toEqual({ ...EXPECTED, "formats/image/png.ksy": "newer", "published.tsv": "mine" });
  });

  test("keeps the files that it has when a source fails", () => {
    const [out, [formats]] = [folderWith(), sources];
    update(out, [formats]);
    expect(() => update(out, [{ ...formats, commit: "1".repeat(40) }])).toThrow(/^cannot fetch 1{40} from /);
    expect(() => update(out, [{ ...formats, files: [[/absent/, "$&"]] }])).toThrow(
      "no file that matches /absent/",
    );
    expect(filesOf(out)).toEqual({ "formats/image/png.ksy": "image/png.ksy" });
    expect(readdirSync(path.join(out, ".fetched"))).toEqual(["formats"]);
  });

  test("refuses a folder that it did not write", () => {
    const out = folderWith({ "formats/mine.ksy": "mine" });
    expect(() => update(out)).toThrow("was not written by `npm run corpus`");
    expect(filesOf(out)).toEqual({ "formats/mine.ksy": "mine" });
  });

  test("names the repository that it cannot reach, and exits with 2", async () => {
    const [cwd, empty] = [folderWith(), folderWith()];
    const script = path.join(projectRoot, "scripts/tooling/corpus/main.mjs");
    const { status, stderr } = await run(process.execPath, [script], {
      cwd,
      env: { KSY_CORPUS_FROM: empty },
    });
    expect(stderr).toContain(
      `error: cannot fetch ${SOURCES[0].commit} from ${empty}/${SOURCES[0].repository}`,
    );
    expect(status).toBe(2);
  });
});
