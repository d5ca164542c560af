import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { readConfigFile } from "../../scripts/config/file.ts";
import { inspectPipeline } from "../../scripts/init/gitlab.ts";
import { init } from "../../scripts/init/index.ts";
import { inspectProject, webAddressOf } from "../../scripts/init/project.ts";
import { git, hasGit, repositoryWith } from "../support/git.js";
import { folderWith, writeFiles } from "../support/project.js";
import { spec } from "../support/specs.js";

const install = "git+https://example.org/ksy-gallery.git#v1";
const read = (root, name) => readFileSync(path.join(root, name), "utf8");
const workflowsOf = (root) =>
  readdirSync(path.join(root, ".github/workflows")).map((name) =>
    load(read(root, `.github/workflows/${name}`)),
  );

test.each([
  ["git@github.com:owner/specs.git", "https://github.com/owner/specs"],
  ["ssh://git@gitlab.example.org:2222/group/sub/specs.git", "https://gitlab.example.org/group/sub/specs"],
  ["https://user:secret@github.com/owner/specs/", "https://github.com/owner/specs"],
  ["../specs.git", undefined],
  ["C:\\specs", undefined],
])("the remote %s is at %s", (remote, address) => expect(webAddressOf(remote)).toBe(address));

const ON_MERGE_REQUEST = `'$CI_PIPELINE_SOURCE == "merge_request_event"'`;

test.each([
  ["own: { script: [a] } # merge_request_event", "test", false],
  ["stages: [lint, test, ship]\nown: { only: [merge_requests] }", "test", true],
  [
    "stages: [build, ship, .post]\nown: { script: !reference [.a, b], except: [merge_requests] }",
    "ship",
    false,
  ],
  [`workflow: { rules: [{ if: ${ON_MERGE_REQUEST}, when: never }, { when: always }] }`, "test", false],
  ["include: [{ local: /ci/more.yml }, { template: Other.yml }]", "all", true],
  ["own: [", "test", false],
])(
  "beside %j, GitLab's jobs are in the stage %s; in merge request pipelines: %s",
  (text, stage, hasMergeRequests) => {
    const top = folderWith({
      ".gitlab-ci.yml": text,
      "ci/more.yml": `stages: [all]\nown: { rules: [{ if: ${ON_MERGE_REQUEST} }] }`,
    });
    expect(inspectPipeline(top, "none")).toMatchObject({ isIncluded: true, stage, hasMergeRequests });
  },
);

describe.skipIf(!hasGit)("init", () => {
  test("the packed tool pins every package that it installs, on any system", () => {
    const root = repositoryWith({ "formats/a.ksy": spec("a") });
    init(root, { ci: "github" });
    const tarball = ["-xzOf", ".ksy-gallery/ksy-gallery.tgz", "package/npm-shrinkwrap.json"];
    const { packages } = JSON.parse(execFileSync("tar", tarball, { cwd: root }));
    const names = Object.keys(packages).map((name) => name.split("node_modules/").at(-1));
    const needed = Object.values(packages).flatMap((each) =>
      Object.keys({ ...each.dependencies, ...each.optionalDependencies }),
    );
    expect(names).toEqual(
      expect.arrayContaining([...new Set(needed), "@pagefind/darwin-arm64", "@pagefind/linux-x64"]),
    );
    expect(names).not.toContain("vitest");
  });

  test("it allows npm a git URL, and warns of Enterprise Server and of another release's scripts", () => {
    const root = repositoryWith({ "formats/a.ksy": spec("a"), ".ksy-gallery/comment.mjs": "// Old" });
    git(root, "remote", "add", "origin", "git@github.example.org:owner/specs.git");
    expect(init(root, { install }).advice.join()).toMatch(/Enterprise Server cannot.*another release/);
    expect(read(root, ".github/workflows/gallery-review.yml")).toMatch(/npm install .*--allow-git=all/);
  });

  test.each([
    [["formats/a/a.ksy", "tests/b.ksy"], "formats"],
    [["lib/specs/a/a.ksy", "lib/specs/b.ksy", "node_modules/c.ksy"], "lib/specs"],
    [["archive/a.ksy", "image/b.ksy"], "."],
    [["README"], "formats"],
  ])("finds %j in %s", (files, dir) => {
    expect(inspectProject(folderWith(Object.fromEntries(files.map((name) => [name, ""])))).dir).toBe(dir);
  });

  test("it takes the folder, samples, default branch and service from the repository", () => {
    const root = repositoryWith({ "my specs/a.ksy": spec("a"), "samples/a/1.bin": "1" }, "topic");
    git(root, "remote", "add", "origin", "git@github.com:owner/specs.git");
    git(root, "symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/c++");
    const { files } = init(root, { install });
    expect(files.filter(({ file }) => /gitlab|tgz/.test(file))).toEqual([]);
    expect(readConfigFile(path.join(root, "ksy-gallery.yaml"))).toEqual({
      version: 1,
      title: "specs",
      dir: path.relative(".", path.join(root, "my specs")),
      samples: path.relative(".", path.join(root, "samples")),
      repository: "https://github.com/owner/specs",
      branch: "c++",
    });
    expect(workflowsOf(root)[1]).toMatchObject({
      on: { push: { branches: ["c\\+\\+"] } },
      env: { SPECS: "my specs", KSY_GALLERY: install },
    });
  });

  test("every build goes compact where it must, and the shards by the same limit as the site", () => {
    const root = repositoryWith({ "formats/a.ksy": spec("a") });
    init(root, { ci: "both", install, shards: 2 });
    const limitsIn = (file) =>
      read(root, file)
        .split("ksy-gallery build ")
        .slice(1)
        .map((rest) => /--compact-above (\d+)/.exec(rest)?.[1]);
    expect(limitsIn(".github/workflows/gallery-publish.yml")).toEqual(["800", "800"]);
    expect(limitsIn(".github/workflows/gallery-review.yml")).toEqual(["150"]);
    expect(limitsIn(".gitlab-ci.yml")).toEqual(["800", "800", "150", "150"]);
  });

  test("it overwrites nothing", () => {
    const own = {
      "ksy-gallery.yaml": "dir: b\n",
      ".gitlab-ci.yml": "own: {}\n",
      ".github/workflows/gallery-review.yml": "# Mine\n",
    };
    const root = repositoryWith({ ...own, "a/a.ksy": spec("a"), "b/b.ksy": spec("b") });
    const { advice } = init(root, { install });
    for (const [name, text] of Object.entries(own)) expect(read(root, name)).toBe(text);
    expect(load(read(root, ".ksy-gallery/gitlab-ci.yml"))[".ksy-gallery"].variables.SPECS).toBe("b");
    expect(advice.join()).toContain("include: .ksy-gallery/gitlab-ci.yml");
    expect(init(root, { install, shards: 4 }).files.filter(({ isNew }) => isNew)).toEqual([]);
  });

  test("it writes nothing through a symlink, nor for a name that a runner would evaluate", () => {
    const [root, outside] = [repositoryWith({ "formats/a.ksy": spec("a") }), folderWith()];
    symlinkSync(outside, path.join(root, ".github"));
    expect(() => init(root, { install })).toThrow("outside the repository");
    mkdirSync(path.join(root, "${{ secrets.A }}"));
    writeFiles(root, { "${{ secrets.A }}/a.ksy": spec("a") });
    expect(() => init(path.join(root, "${{ secrets.A }}"), { install, ci: "gitlab" })).toThrow(
      "cannot stand in a workflow",
    );
    expect([readdirSync(outside), readdirSync(root).includes("ksy-gallery.yaml")]).toEqual([[], false]);
  });

  test.each([1, 3])(
    "with %i shards, no job that can write installs, builds or checks out a pull request",
    (shards) => {
      const root = repositoryWith({ "formats/a.ksy": spec("a") });
      init(root, { install, shards, ci: "github" });
      const writers = [];
      for (const { on, permissions, jobs } of workflowsOf(root)) {
        expect([permissions, on.pull_request_target]).toEqual([{}, undefined]);
        for (const [name, job] of Object.entries(jobs)) {
          const commands = job.steps.flatMap(({ run }) => run ?? []);
          expect(commands.join()).not.toContain("${{");
          if (!Object.values(job.permissions ?? {}).includes("write")) continue;
          writers.push(name);
          expect(on.pull_request).toBeUndefined();
          expect(commands).toEqual([
            expect.stringMatching(/^node \.ksy-gallery\/github\.mjs \w+ "\$RUNNER_TEMP\/\w+"$/),
          ]);
          expect(job.steps.filter((step) => step.with?.ref ?? step.with?.repository)).toEqual([]);
        }
      }
      expect(writers).toEqual(["preview", "publish"]);
    },
  );
});

test.skipIf(!hasGit)("a second run says that it wrote nothing", () => {
  const root = repositoryWith({ "formats/a.ksy": spec("a") });
  init(root, { ci: "none" });
  expect(init(root, { ci: "none" }).advice).toEqual([expect.stringContaining("Nothing was written")]);
});
