import path from "node:path";
import { describe, expect, test } from "vitest";
import { loadChanged } from "../../../scripts/review/diff/load-revisions.ts";
import { commit, git, hasGit, repositoryWith } from "../../support/git.js";
import { cli, folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const withType = (id, type) => spec(id, `seq: [{ id: value, type: ${type} }]\n`);
const USER = spec("user", "  imports: [/common/lib]\nseq: [{ id: a, type: lib }]\n");
const changesOf = ({ stdout }) => JSON.parse(stdout).changes.map(({ format, kind }) => `${format} ${kind}`);

function editedProject(dir) {
  const [lib, other] = [`${dir}/common/lib.ksy`, `${dir}/misc/other.ksy`];
  const top = repositoryWith({
    [lib]: withType("lib", "u1"),
    [other]: withType("other", "u1"),
    [`${dir}/image/user.ksy`]: USER,
  });
  commit(top, { [lib]: withType("lib", "s1"), [other]: withType("other", "s1") });
  return path.join(top, dir, "image");
}

test("a spec with nothing to compare it with is told what can be", async () => {
  const file = path.join(folderWith({ "a.ksy": spec("a") }), "a.ksy");
  await expect(loadChanged(file, undefined, {})).rejects.toThrow("with another spec, or with a git ref");
  await expect(loadChanged(file, "typo.ksy", {})).rejects.toThrow("typo.ksy does not exist");
});

describe.skipIf(!hasGit)("diff as git users write it", () => {
  test.each([
    [".", [], ["lib retyped", "other retyped", "user reached"]],
    ["formats", ["../common"], ["lib retyped", "user reached"]],
    ["formats", ["../misc/other.ksy"], ["other retyped"]],
  ])("from a subfolder of %s, with the paths %j", async (dir, paths, expected) => {
    const result = await cli(
      editedProject(dir),
      "diff",
      "HEAD~",
      ...paths,
      "--format",
      "json",
      "--jobs",
      "1",
    );
    expect(changesOf(result)).toEqual(expected);
  });

  test("a range names both sides, whatever is checked out", async () => {
    const dir = repositoryWith({ "a.ksy": spec("a") });
    git(dir, "checkout", "-qb", "topic");
    commit(dir, { "b.ksy": spec("b") });
    git(dir, "checkout", "-q", "main");
    commit(dir, { "later.ksy": spec("later") });
    const idsIn = async (range) =>
      (await loadChanged(range, undefined, { dir })).pairs.map(({ old, current }) =>
        current ? `+${current[0].id}` : `-${old[0].id}`,
      );
    expect(await idsIn("main..topic")).toEqual(["+b", "-later"]);
    expect(await idsIn("main...topic")).toEqual(["+b"]);
    expect(await idsIn("topic..")).toEqual(["+later", "-b"]);
    await expect(idsIn("main..--output=made")).rejects.toThrow("neither a folder nor a git ref");
  });
});
