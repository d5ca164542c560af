import path from "node:path";
import { describe, expect, test } from "vitest";
import { whyNotSwitchable } from "../../../scripts/review/check/catalog.ts";
import { hasGit, repositoryWith } from "../../support/git.js";
import { cli, writeFiles } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const tidy = (id, meta = "") => spec(id, `  title: Demo\n  license: MIT\n${meta}doc: Demo\n`);

async function check(cwd, ...args) {
  const { stdout } = await cli(cwd, "check", "--jobs=1", "--targets=python", "--format=json", ...args);
  return JSON.parse(stdout).problems.map(({ file, rule }) => `${file} ${rule}`);
}

test("a rule is suggested only for a name that is like it", () => {
  expect(whyNotSwitchable("reserved")).toContain("did you mean `reserved-name`?");
  expect(whyNotSwitchable("nonsense")).toBe("there is no rule `nonsense`");
});

describe.skipIf(!hasGit)("check in a project", () => {
  test("with no argument, it finds specs at the top of the repository from a subfolder", async () => {
    const top = repositoryWith({ "common/lib.ksy": tidy("other"), "image/a.ksy": tidy("a") });
    expect(await check(path.join(top, "image"))).toEqual(["../common/lib.ksy file-name"]);
  });

  test("the working folder is checked with the project's config and imports", async () => {
    const top = repositoryWith({
      "ksy-gallery.yaml": "rules: { unused-import: off }",
      "formats/common/lib.ksy": tidy("lib"),
      "formats/image/a.ksy": tidy("b", "  imports: [/common/lib]\n"),
    });
    expect(await check(path.join(top, "formats/image"), ".")).toEqual(["a.ksy file-name"]);
  });

  test("a folder's ids are compared with each other, and not with a sibling's", async () => {
    const top = repositoryWith({
      "ksy-gallery.yaml": "title: T",
      ...Object.fromEntries(
        ["v1/a", "v2/a", "v2/b", "v2/old/b"].map((name) => [`${name}.ksy`, tidy(name.at(-1))]),
      ),
    });
    expect(await check(top, "v2")).toEqual(["v2/b.ksy duplicate-id", "v2/old/b.ksy duplicate-id"]);
  });

  test("a named spec must not take the id of another, unless that is left out or it is old news", async () => {
    const top = repositoryWith({
      "ksy-gallery.yaml": "exclude: [drafts]",
      "formats/one/a.ksy": tidy("a"),
      "formats/two/a.ksy": tidy("a"),
      "formats/one/b.ksy": tidy("b"),
      "formats/drafts/c.ksy": tidy("c"),
    });
    writeFiles(top, { "formats/two/b.ksy": tidy("b"), "formats/two/c.ksy": tidy("c") });
    const named = ["a", "b", "c"].map((id) => `formats/two/${id}.ksy`);
    const [a, b] = named.map((file) => `${file} duplicate-id`);
    expect(await check(top, ...named)).toEqual([a, b]);
    expect(await check(top, ...named, "--against", "HEAD")).toEqual([b]);
  });
});
