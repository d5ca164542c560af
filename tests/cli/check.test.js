import { mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hasGit, repositoryWith } from "../support/git.js";
import { cli, folderWith, writeFiles } from "../support/project.js";
import { spec } from "../support/specs.js";

const tidy = (id, body = "", meta = "") =>
  spec(id, `  title: Demo\n  license: MIT\n${meta}doc: Demo\n${body}`);
const UNTIDY = "seq:\n  - { id: a, type: u1, repeat: expr, repeat-expr: 4 }\n";
const check = (cwd, ...args) => cli(cwd, "check", "--jobs", "1", "--targets", "python", ...args);
const places = ({ stdout }) =>
  JSON.parse(stdout).problems.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

test("warnings and style findings fail only with --strict", async () => {
  const cwd = folderWith({ "formats/a.ksy": tidy("b", UNTIDY) });
  const [lenient, strict] = await Promise.all([check(cwd), check(cwd, "--strict")]);
  expect([lenient.status, strict.status]).toEqual([0, 1]);
  expect(lenient.stdout).toMatch(/^formats\/a\.ksy:2:3: warning: .*\n +1 {2}byte-array\n/s);
  expect(strict.stdout).toMatch(/^formats\/a\.ksy:2:3: warning: .*\nformats\/a\.ksy:7:24: style: /s);
  expect(lenient.stderr).toContain("1 spec: 1 warning, 1 style finding\n");
});

test("takes several folders and specs, and reports each problem once, errors first", async () => {
  const cwd = folderWith({
    "formats/common/lib.ksy": tidy("lib", "seq: [{ id: a, type: nothing }]"),
    "formats/image/user.ksy": tidy("user", "", "  imports: [/common/lib]\n"),
    "formats/image/other.ksy": tidy("other", UNTIDY),
    "formats/samples/a.bin": "",
    "formats/unnamed.ksy": "broken: [",
    "my specs/ksy-gallery.yaml": "rules: { byte-array: error }",
    "my specs/é.ksy": tidy("e", UNTIDY),
  });
  const result = await check(
    cwd,
    "formats/image",
    "formats/samples",
    "formats/image/other.ksy",
    "my specs",
    "--format",
    "json",
  );
  expect(places(result)).toEqual([
    "formats/common/lib.ksy:6 compiler",
    "formats/image/user.ksy:5 import-broken",
    "my specs/é.ksy:7 byte-array",
    "my specs/é.ksy:2 file-name",
    "formats/image/other.ksy:7 byte-array",
  ]);
  expect(result.status).toBe(1);
});

test.skipIf(!hasGit)(
  "--against reads a git ref, for a moved spec that is named from a subfolder",
  async () => {
    const body = `${UNTIDY}types: { part: {} }\n`;
    const cwd = repositoryWith({ "formats/a.ksy": tidy("a", body) });
    mkdirSync(path.join(cwd, "formats/image"));
    renameSync(path.join(cwd, "formats/a.ksy"), path.join(cwd, "formats/image/a.ksy"));
    writeFiles(cwd, {
      "formats/image/a.ksy": `# Note\n${tidy("a", body)}enums: { used: { 0: x }, spare: { 0: x } }`,
      "formats/user.ksy": tidy(
        "user",
        "seq: [{ id: a, type: u1, enum: 'a::used' }]",
        "  imports: [image/a]\n",
      ),
    });
    const result = await check(
      path.join(cwd, "formats/image"),
      "a.ksy",
      "--against",
      "HEAD",
      "--format",
      "github",
    );
    expect(result.stdout).toMatch(
      /^::warning file=formats\/image\/a\.ksy,line=10,col=26,title=unused-enum::.*\n$/,
    );
    expect(result.stderr).toContain("1 spec: 1 warning new since HEAD\n");
  },
);

test("--samples fails on a sample that does not parse", async () => {
  const cwd = folderWith({
    "formats/a.ksy": tidy("a", "seq: [{ id: a, size: 2 }]"),
    "files/a/short.bin": "1",
  });
  const result = await check(cwd, "--samples", "files", "--format", "sarif");
  expect(JSON.parse(result.stdout).runs[0].results).toMatchObject([
    { ruleId: "broken-sample", level: "error" },
  ]);
  expect(result.status).toBe(1);
});

test.each([
  [["missing.ksy"], "missing.ksy does not exist"],
  [["empty"], "no .ksy files in empty"],
  [["--format", "xml"], "Allowed choices are text, json, github, gitlab, sarif"],
  [
    ["--config", "typo.yaml"],
    "typo.yaml:2:3: rules: there is no rule `byte-arrays` (did you mean `byte-array`?)",
  ],
])("%j is wrong usage", async (args, message) => {
  const cwd = folderWith({
    "formats/a.ksy": tidy("a"),
    "empty/a.txt": "",
    "typo.yaml": "rules:\n  byte-arrays: off",
  });
  expect(await check(cwd, ...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("what `check` calls an error is one in every command", async () => {
  const cwd = folderWith({
    "formats/a.ksy": tidy("a", "seq: [{ id: a, type: u1, valid: { expr: _ == 3 or 4 } }]"),
    "a.bin": "1",
  });
  const commands = [
    "check",
    "build --targets=python",
    "compile formats/a.ksy --target python",
    "dump formats/a.ksy a.bin",
  ];
  for (const command of commands) {
    const { status, stdout, stderr } = await cli(cwd, ...command.split(" "));
    expect([status, stdout + stderr], command).toEqual([
      1,
      expect.stringMatching(/a\.ksy:6:\d+: error: unable to use/),
    ]);
  }
});
