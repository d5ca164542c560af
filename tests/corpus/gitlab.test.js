import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { SPECS } from "../support/building.js";
import { commit, git, repositoryWith } from "../support/git.js";
import { checkLinks } from "../support/links.js";
import { cli, cliPath, folderWith, run } from "../support/project.js";
import { spec } from "../support/specs.js";

const { GITLAB_CI_LOCAL } = process.env;
const INCLUDE = "include: .ksy-gallery/gitlab-ci.yml\n";
const OWN =
  "stages: [build, ship]\ndefault: { before_script: [exit 9] }\nown: { stage: build, script: [echo] }\n";
const PUSH = { CI_PIPELINE_SOURCE: "push", CI_COMMIT_BRANCH: "main" };
const BRANCH = { ...PUSH, CI_COMMIT_BRANCH: "topic", CI_OPEN_MERGE_REQUESTS: "owner/specs!7" };
const MERGE_REQUEST = {
  CI_PIPELINE_SOURCE: "merge_request_event",
  CI_COMMIT_BRANCH: "",
  CI_MERGE_REQUEST_PROJECT_ID: "1",
  CI_MERGE_REQUEST_SOURCE_PROJECT_ID: "1",
};

async function initialised(own, ...flags) {
  const cwd = repositoryWith({ ...SPECS, ...(own && { ".gitlab-ci.yml": own }) });
  git(cwd, "remote", "add", "origin", cwd);
  expect(await cli(cwd, "init", "--ci", "gitlab", ...flags)).toMatchObject({ status: 0 });
  commit(cwd, {
    "ksy-gallery.yaml": "targets: [python]\njobs: 1\n",
    ".gitignore": ".gitlab-ci-local\ngallery*\n.ksy-gallery-cache\n",
    ...(own && { ".gitlab-ci.yml": INCLUDE + own }),
  });
  return cwd;
}

function pipeline(cwd, variables, ...args) {
  const given = Object.entries(variables).map(([name, value]) => `--variable=${name}=${value}`);
  const flags = ["--force-shell-executor", "--shell-isolation", "--concurrency=1", `--home=${folderWith()}`];
  return run(GITLAB_CI_LOCAL, [...args, ...flags, ...given], { cwd, env: { NO_COLOR: "1" } });
}

async function jobsOf(cwd, variables) {
  const { status, stdout, stderr } = await pipeline(cwd, variables, "--list-csv");
  expect(status, stderr).toBe(0);
  return stdout.match(/^(own|gallery-[\w-]+)/gm) ?? [];
}

describe.skipIf(!GITLAB_CI_LOCAL)("GitLab pipelines (needs GITLAB_CI_LOCAL)", () => {
  const REVIEW = ["gallery-check", "gallery-preview", "gallery-comment"];

  test("included, the jobs take a stage that exists and start no pipeline of their own", async () => {
    const cwd = await initialised(OWN, "--install", "ksy-gallery");
    expect(await jobsOf(cwd, PUSH)).toEqual(["own", "gallery-pages"]);
    expect(await jobsOf(cwd, BRANCH)).toEqual(["own", ...REVIEW]);
    // Unlike GitLab, the runner lists a job without rules here too.
    expect((await jobsOf(cwd, MERGE_REQUEST)).filter((name) => name !== "own")).toEqual([]);
  });

  test("they join the merge request pipelines that a project has", async () => {
    const own = `workflow: { rules: [{ if: '$CI_PIPELINE_SOURCE == "merge_request_event"' }] }\n${OWN}`;
    expect(await jobsOf(await initialised(own, "--install", "ksy-gallery"), MERGE_REQUEST)).toEqual([
      "own",
      ...REVIEW,
    ]);
  });

  test("a branch is reviewed with the packed tool, and its error is in the Code Quality report", async () => {
    const cwd = await initialised(OWN);
    git(cwd, "checkout", "-qb", "topic");
    commit(cwd, { "formats/bad.ksy": spec("bad", "seq: [{ id: a, type: u3 }]") });
    const { status, stdout, stderr } = await pipeline(cwd, BRANCH, "gallery-check");
    expect([status, stdout], stderr).toEqual([1, expect.stringContaining("formats/bad.ksy:3:16: error")]);
    const report = path.join(cwd, ".gitlab-ci-local/builds/gallery-check/gallery-quality.json");
    expect(JSON.parse(readFileSync(report, "utf8"))[0]).toMatchObject({
      location: { path: "formats/bad.ksy" },
    });
  });

  test("alone, they build the site from shards, and a merge request's preview and report", async () => {
    // This package stands for the tool, whose installation the test above covers.
    const tool = folderWith({
      "package.json": JSON.stringify({ name: "tool", bin: { "ksy-gallery": "main.mjs" } }),
      "main.mjs": `#!/usr/bin/env node\nawait import(${JSON.stringify(cliPath)});`,
    });
    const cwd = await initialised(undefined, "--shards", "2", "--install", tool);
    const site = await pipeline(cwd, { ...PUSH, CI_PAGES_URL: "https://owner.gitlab.io/specs" });
    expect([site.status, site.stdout], site.stderr).toEqual([
      0,
      expect.stringContaining("3 formats (0 compiled)"),
    ]);

    const base = git(cwd, "rev-parse", "HEAD");
    commit(cwd, { "formats/common/label.ksy": spec("label", "seq: [{ id: length, type: s1 }]") });
    const review = await pipeline(cwd, {
      ...MERGE_REQUEST,
      CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
      CI_PAGES_URL: "https://owner.gitlab.io/specs/mr-7",
      KSY_GALLERY_PREVIEWS: "pages",
    });
    expect(review.status, review.stdout + review.stderr).toBe(0);
    const artifacts = path.join(cwd, ".gitlab-ci-local/artifacts/gallery-preview-pages");
    expect(checkLinks(path.join(artifacts, "gallery-site"), "/specs/mr-7/").broken).toEqual([]);
    expect(readFileSync(path.join(artifacts, "gallery-comment.md"), "utf8")).toContain(
      "(https://owner.gitlab.io/specs/mr-7/-/changes/)",
    );
  });
});
