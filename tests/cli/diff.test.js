import { existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { loadChanged } from "../../scripts/review/diff/load-revisions.ts";
import { loadRevision } from "../../scripts/review/revision.ts";
import { commit, git, hasGit, repositoryWith } from "../support/git.js";
import { cli, folderWith, writeFiles } from "../support/project.js";
import { spec } from "../support/specs.js";

const withType = (id, type) => spec(id, `seq: [{ id: value, type: ${type} }]\n`);
const idsOf = ({ pairs }) => pairs.map(({ old, current }) => `${old?.[0].id} ${current?.[0].id}`);

test("--fail-on sets the status by impact, and an error in a changed spec always fails", async () => {
  const cwd = folderWith({
    "old/a.ksy": spec("a"),
    "more/a.ksy": spec("a"),
    "more/b.ksy": spec("b"),
    "bad/a.ksy": withType("a", "u3"),
  });
  const added = await cli(cwd, "diff", "old", "more", "--fail-on", "breaking", "--format", "json");
  expect(added).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(added.stdout)).toMatchObject({
    schemaVersion: 1,
    changes: [{ format: "b", path: "b", kind: "added", impact: "compatible", message: "format `b` added" }],
  });
  expect(await cli(cwd, "diff", "more", "old", "--fail-on", "breaking")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("1 breaking"),
  });
  expect(await cli(cwd, "diff", "old", "bad")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad.a\.ksy:3:\d+: error/),
  });
  expect(await cli(cwd, "diff", "old", "old", "--fail-on", "docs")).toMatchObject({
    status: 0,
    stdout: "No changes.\n",
  });
});

test("two named files with one text are no change", async () => {
  const cwd = folderWith({ "one/a.ksy": spec("a"), "two/a.ksy": spec("a") });
  expect(await cli(cwd, "diff", "one/a.ksy", "two/a.ksy")).toMatchObject({ stdout: "No changes.\n" });
});

test("--fail-on takes code or data, and passes what the config accepts", async () => {
  const cwd = folderWith({
    "old/a.ksy": withType("a", "u2le"),
    "new/a.ksy": withType("a", "u2be"),
    "accept.yaml":
      "accept:\n  - { change: retyped a.value, reason: It was wrong }\n  - { change: removed a, reason: Old }",
    "bare.yaml": "accept:\n  - change: retyped a.value",
  });
  const diff = (...flags) => cli(cwd, "diff", "old", "new", "--jobs=1", "--fail-on", ...flags);
  expect(await diff("code")).toMatchObject({ status: 0, stderr: "" });
  expect((await diff("data", "--fail-on", "code")).status).toBe(1);
  expect(await diff("data")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('change: "retyped a.value"'),
  });
  expect(await diff("breaking", "--config=accept.yaml")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("accepted: It was wrong"),
    stderr: expect.stringMatching(/^accept: `removed a` matches no change/),
  });
  expect(await diff("data", "--config=bare.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bare.yaml:2:5: accept.0.reason: expected the reason"),
  });
});

test("the sides may be two files, or two projects with a config", async () => {
  const config = "dir: specs\nexclude: [draft.ksy]\n";
  const root = folderWith({
    "one/ksy-gallery.yaml": config,
    "one/specs/a.ksy": spec("a"),
    "two/ksy-gallery.yaml": config,
    "two/specs/a.ksy": withType("a", "s1"),
    "two/specs/draft.ksy": spec("draft"),
  });
  const between = async (...names) =>
    idsOf(await loadChanged(...names.map((name) => path.join(root, name)), {}));
  expect(await between("one", "two")).toEqual(["a a"]);
  expect(await between("one/specs/a.ksy", "two/specs/draft.ksy")).toEqual(["a draft"]);
  await expect(loadChanged(folderWith(), folderWith(), {})).rejects.toThrow("neither side has .ksy files");
});

describe.skipIf(!hasGit)("git refs", () => {
  test("they are read without touching the work tree, wherever the specs are", async () => {
    const cwd = repositoryWith({ "my specs/é/a.ksy": spec("a") });
    git(cwd, "checkout", "-qb", "topic");
    commit(cwd, { "my specs/é/a.ksy": withType("a", "s1") });
    writeFiles(cwd, { "my specs/b.ksy": spec("b") });
    const status = git(cwd, "status", "--porcelain");
    const flags = { dir: path.join(cwd, "my specs") };
    expect(idsOf(await loadChanged("main", "topic", flags))).toEqual(["a a"]);
    expect(idsOf(await loadChanged("HEAD", undefined, flags))).toEqual(["undefined b"]);
    expect((await cli(cwd, "diff", "main", "topic")).stdout).toContain("type changed from `u1` to `s1`");
    expect(git(cwd, "status", "--porcelain")).toBe(status);
  });

  test("a...HEAD is where the branch began, even beside a folder of that name", async () => {
    const cwd = repositoryWith({ "formats/a.ksy": spec("a") });
    git(cwd, "branch", "topic");
    commit(cwd, { "formats/later.ksy": spec("later") });
    git(cwd, "checkout", "-q", "topic");
    commit(cwd, {
      "formats/b.ksy": spec("b"),
      "main...HEAD/a.ksy": spec("a"),
      "main...HEAD/b.ksy": spec("b"),
    });
    expect((await cli(cwd, "diff", "main...HEAD")).stdout).toMatch(/format `b` added\n.*\n\n1 change in/);
  });

  test("a shallow clone is told a command that fetches the ref", () => {
    const origin = repositoryWith({ "formats/a.ksy": spec("a") });
    git(origin, "checkout", "-qb", "topic");
    commit(origin, { "formats/b.ksy": spec("b") });
    const clone = folderWith();
    git(clone, "clone", "-q", "--depth=1", pathToFileURL(origin).href, ".");
    const load = () => loadRevision("origin/main", { dir: path.join(clone, "formats") });
    const command = "fetch --depth=1 origin main:refs/remotes/origin/main";
    expect(load).toThrow(`shallow clone: run \`git ${command}\``);
    git(clone, ...command.split(" "));
    expect(load().collection.specs.map(({ id }) => id)).toEqual(["a"]);
  });

  test("a ref cannot be an option, and a committed symlink cannot leave the repository", () => {
    const cwd = repositoryWith({ "formats/a.ksy": spec("a") });
    const source = { dir: path.join(cwd, "formats") };
    for (const ref of ["--output=made", "main...--output=made", ""])
      expect(() => loadRevision(ref, source)).toThrow("neither a folder nor a git ref");
    expect(existsSync(path.join(cwd, "made"))).toBe(false);
    symlinkSync(folderWith({ "secret.ksy": spec("secret") }), path.join(cwd, "formats/outside"));
    commit(cwd);
    expect(loadRevision("main", source).collection.specs.map(({ id }) => id)).toEqual(["a"]);
  });
});
