import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { outputNamer } from "../../scripts/inspect/node/inputs.ts";
import { planDump } from "../../scripts/inspect/node/plan.ts";
import { hex } from "../support/dump.js";
import { cli, folderWith, startCli } from "../support/project.js";
import { spec } from "../support/specs.js";

const project = () =>
  folderWith({
    "specs/pair.ksy": spec(
      "pair",
      "  file-extension: [pr, bin]\nseq: [{ id: a, type: u1 }, { id: b, type: u1 }]",
    ),
    "specs/deep/Other.ksy": spec("list", "seq: [{ id: all, type: u1, repeat: eos }]"),
    "specs/part.ksy": spec("part", "params: [{ id: n, type: u1 }]"),
    "specs/broken.ksy": spec("broken", "seq: [{ id: a, type: nowhere }]"),
    "data/pair.bin": hex("0102"),
    "data/sub/pair.bin": hex("03"),
    "data/pair.txt": "no",
    "data/list.dat": hex("04"),
  });

test("prints a line per file that a glob matches; a failure gives status 1 with its field and offset", async () => {
  const { status, stdout, stderr } = await cli(project(), "dump", "specs/pair.ksy", "data/**/*.bin");
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    { a: 1, b: 2 },
    { a: 3, b: { $error: { offset: 1 } } },
  ]);
  expect(stderr).toMatch(/^data\/sub\/pair.bin: error: `b` at offset 1 \(0x1\): requested 1 bytes.*\n$/);
  expect(status).toBe(1);
});

test("pairs folders by name and writes to --out; a spec that cannot run costs only its files", async () => {
  const folder = project();
  const extra = folderWith({ "part.x": "", "broken.x": "" });
  const { status, stderr } = await cli(folder, "dump", "specs", "data", extra, "--out", "json", "--pretty");
  const written = (name) =>
    readFileSync(path.join(folder, "json", path.basename(folder), "data", name), "utf8");
  expect(written("pair.bin.json")).toBe('{\n  "a": 1,\n  "b": 2\n}\n');
  expect(JSON.parse(written("list.dat.json"))).toEqual({ all: [4] });
  expect(stderr).toMatch(/pair.txt: warning: skipped/);
  expect(stderr).toMatch(/broken.ksy:\d+:\d+: error: .*nowhere/);
  expect(stderr).toMatch(/part.ksy: error: This format needs params/);
  expect(status).toBe(1);
});

test("--param gives a top-level param, and a wrong one is wrong usage", async () => {
  const folder = project();
  const dump = (param) => cli(folder, "dump", "specs/part.ksy", "specs/part.ksy", "--param", param);
  const [good, large, unknown] = await Promise.all(["n=0x10", "n=256", "m=1"].map(dump));
  expect(good).toMatchObject({ status: 0, stdout: '{"n":16}\n' });
  expect(large).toMatchObject({ status: 2, stderr: expect.stringContaining("from 0 to 255") });
  expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining("no top-level param `m`") });
});

test("reads standard input, and ends quietly when its reader does", async () => {
  const { child, done, printed } = startCli(project(), "dump", "specs/deep/Other.ksy", "-");
  child.stdin.end(Buffer.alloc(2_000_000, 200));
  await printed(/^\{"all":\[200,200/);
  child.stdout.destroy();
  expect(await done).toMatchObject({ status: 0, stderr: "" });
});

describe("the files of a command line", () => {
  const folder = project();
  const plan = (specs, ...files) =>
    planDump(
      path.join(folder, specs),
      files.map((file) => path.join(folder, file)),
      {},
    );

  test("of a folder, one spec takes those with its extensions", async () => {
    const { jobs, unpaired } = await plan("specs/pair.ksy", "data", "data/pair.bin");
    expect(jobs[0].files.map((file) => path.relative(folder, file))).toEqual([
      "data/pair.bin",
      "data/sub/pair.bin",
    ]);
    expect(unpaired).toHaveLength(2);
  });

  test.each([
    ["specs/pair.ksy", "data/none.bin", /does not exist/],
    ["specs/pair.ksy", "data/*.none", /no file matches/],
    ["specs/none.ksy", "data/pair.bin", /does not exist/],
    ["specs", "data/pair.txt", /no file is named <id>.<extension>/],
  ])("%s with %s is wrong usage", (specs, file, message) =>
    expect(plan(specs, file)).rejects.toThrow(message),
  );

  test("never share a name in --out, nor leave it", () => {
    const files = ["../a/x.bin", "../b/x.bin"];
    expect(files.map(outputNamer(files, "out"))).toEqual(["out/a/x.bin.json", "out/b/x.bin.json"]);
  });
});
