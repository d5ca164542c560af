import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/project.js";
import { spec } from "../support/specs.js";

const files = {
  "main.ksy": spec("main", "  imports: [part]\nseq: [{id: class, type: part}]\n"),
  "part.ksy": spec("part"),
  "broken.ksy": spec("broken", "seq: [{id: a, type: missing}]\n"),
  "order.ksy": spec("order", "  endian: {switch-on: 1, cases: {1: le}}\nseq: [{id: a, type: u2}]\n"),
};

test("writes a parser with its imports, and says what it repaired", async () => {
  const dir = folderWith(files);
  const { status, stdout, stderr } = await cli(
    dir,
    "compile",
    "main.ksy",
    "--target",
    "python",
    "--out",
    "out",
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: "out/main.py\nout/part.py\n" });
  expect(stderr).toContain("`class_`");
  expect(readFileSync(path.join(dir, "out/main.py"), "utf8")).toContain("self.class_ = part.Part(self._io)");
});

test("--no-repairs gives the official code", async () => {
  const dir = folderWith(files);
  expect(await cli(dir, "compile", "main.ksy", "-t", "go", "-o", "out", "--no-repairs")).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(readdirSync(path.join(dir, "out"))).toEqual(["main.go", "part.go"]);
  expect(readFileSync(path.join(dir, "out/main.go"), "utf8")).not.toContain("package");
});

test.each([
  ["broken.ksy", "python", 1, /^broken\.ksy:3:\d+: error: .*missing/],
  ["order.ksy", "construct", 1, /^order\.ksy:3:\d+: error: .*byte order/],
  ["main.ksy", "pyton", 2, /did you mean python/],
  ["absent.ksy", "python", 2, /does not exist/],
])("%s for %s ends with status %i and writes nothing", async (file, target, status, message) => {
  const dir = folderWith(files);
  const result = await cli(dir, "compile", file, "--target", target, "--out", "out");
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(existsSync(path.join(dir, "out"))).toBe(false);
});
