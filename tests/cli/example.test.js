import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/project.js";
import { spec } from "../support/specs.js";

test("example writes files that dump reads, and says what they reach", async () => {
  const cwd = folderWith({
    "box.ksy": spec(
      "box",
      "  file-extension: [../x, box]\n  imports: [/cell]\nseq: [{ id: cells, type: cell, repeat: eos }]\n",
    ),
    "lib/cell.ksy": spec("cell"),
  });
  const made = await cli(
    cwd,
    "example",
    "box.ksy",
    "--out",
    "out/new",
    "--count",
    "3",
    "--seed",
    "7",
    "-I",
    "lib",
  );
  expect(made).toMatchObject({ status: 0, stderr: "reached 1 of 1 type, 1 of 1 field\n" });
  expect(readdirSync(path.join(cwd, "out/new"))).toEqual(["box-01.box", "box-02.box", "box-03.box"]);
  const dumped = await cli(cwd, "dump", "box.ksy", "-I", "lib", ...made.stdout.trim().split("\n"));
  expect(dumped).toMatchObject({ status: 0, stdout: expect.stringMatching(/^{"cells":\[{"value":\d}\]}\n/) });
});

test.each([
  ["seq: [{ id: a, type: u1, valid: 999 }]\n", [], 1, /box.ksy: error: No example was found, because of `a`/],
  ["seq: [{ id: a, type: nothing }]\n", [], 1, /box.ksy:3:\d+: error/],
  [undefined, ["--count", "0"], 2, /whole number/],
  [undefined, ["--param", "n=1"], 2, /no top-level param `n`/],
])("example writes nothing for %j %j", async (body, args, status, message) => {
  const cwd = folderWith({ "box.ksy": spec("box", body) });
  expect(await cli(cwd, "example", "box.ksy", "--out", "out", ...args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(path.join(cwd, "out"))).toBe(false);
});
