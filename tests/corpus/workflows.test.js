import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { readMarker } from "../../scripts/build/output/marker.ts";
import { newPage } from "../support/browser.js";
import { SPECS } from "../support/building.js";
import { commit, git, repositoryWith } from "../support/git.js";
import { hostOnGitHub, pullRequest, runWorkflow } from "../support/github.js";
import { checkLinks } from "../support/links.js";
import { textOf } from "../support/page-checks.js";
import { cli, folderWith, run } from "../support/project.js";
import { spec } from "../support/specs.js";

const actionlint = process.env.ACTIONLINT ?? "actionlint";
const LABEL = "formats/common/label.ksy";
const label = (type) => spec("label", `doc: A short text.\nseq:\n  - id: length\n    type: ${type}\n`);

async function initialised(...flags) {
  const work = repositoryWith({
    ...SPECS,
    ".gitignore": "*.tgz\n",
    'samples/label/at 12:30 "a|b"?.bin': "12",
  });
  expect(await cli(work, "init", ...flags)).toMatchObject({ status: 0 });
  commit(work, {
    "ksy-gallery.yaml": `${readFileSync(path.join(work, "ksy-gallery.yaml"))}targets: [python]\njobs: 1\n`,
  });
  return work;
}

test
  .skipIf(spawnSync(actionlint, ["-version"]).status !== 0)
  .each(["--shards=1", "--shards=4 --install=ksy-gallery"])(
  "the workflows for %s pass actionlint",
  async (flags) => {
    const cwd = await initialised(...flags.split(" "));
    const { status, stdout, stderr } = await run(actionlint, ["-verbose"], { cwd });
    expect([status, stdout]).toEqual([0, ""]);
    expect(stderr).toContain("0 errors in 3 files");
  },
);

test("the GitHub workflows publish the site from shards, and review a fork's pull request until it closes", async () => {
  const work = await initialised("--ci", "github", "--shards", "2");
  const host = hostOnGitHub(work);
  const served = folderWith();
  const server = createServer(sirv(served, { dev: true })).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const site = `http://127.0.0.1:${server.address().port}/specs/`;
  host.set({ pages: { html_url: site } });

  const published = await runWorkflow(host, "gallery-publish", {});
  expect(published.failed).toEqual([]);
  expect(published.output["Build the site"]).toContain("3 formats (0 compiled)");
  expect(published.output["Check the parsers"]).toMatch(/^python .* (\d+)\/\1 files$/m);
  expect(host.published()).toContain("dot/index.html");

  git(work, "checkout", "-qb", "topic");
  async function review(action, files) {
    const sha = files ? commit(work, files) : git(work, "rev-parse", "HEAD");
    git(work, "push", "-q", "origin", "HEAD:refs/pull/7/merge");
    host.set({ pulls: action === "closed" ? [] : [pullRequest(7, sha, "fork/specs")] });
    const event = { action, pull_request: { number: 7 } };
    const result = await runWorkflow(host, "gallery-review", {
      ref: "refs/pull/7/merge",
      base_ref: "main",
      event,
    });
    const trigger = { event: "pull_request", head_sha: sha, head_repository: { full_name: "fork/specs" } };
    const { failed } = await runWorkflow(host, "gallery-preview", {
      artifacts: result.artifacts,
      event: { workflow_run: trigger },
    });
    expect(failed).toEqual([]);
    return result;
  }

  expect((await review("opened", { "README.md": "New" })).failed).toEqual([]);
  expect(host.state()).toMatchObject({ comments: [], builds: 1 });

  const broken = await review("synchronize", { [LABEL]: label("u3") });
  expect(broken.failed).toEqual([
    expect.stringMatching(/^Check the specs: [^]*::error file=formats\/common\/label\.ksy,line=6/),
  ]);
  expect(host.state().comments).toMatchObject([{ body: expect.stringContaining("no longer compiles") }]);

  const fixed = await review("synchronize", { [LABEL]: label("u2le") });
  expect(fixed.failed).toEqual([]);
  expect(readMarker(path.join(fixed.artifacts, "preview/site")).base).toBe("/specs/-/pr/7/");
  const { comments, builds } = host.state();
  expect(comments).toMatchObject([{ pull: 7, body: expect.stringContaining("from `u1` to `u2le`") }]);
  expect(builds).toBe(3);

  mkdirSync(path.join(served, "specs"));
  host.checkOut("gh-pages", path.join(served, "specs"));
  expect(checkLinks(path.join(served, "specs/-/pr/7"), "/specs/-/pr/7/").broken).toEqual([]);
  const page = await newPage();
  await page.goto(/\[`label`\]\((.*?)\)/.exec(comments[0].body)[1]);
  expect(page.url()).toBe(`${site}-/pr/7/-/changes/#spec-common--label`);
  expect(await textOf(page.locator(".lead"))).toContain("Compared with origin/main, 2 formats differ");
  await page.locator(":target").getByRole("link", { name: "length" }).click();
  expect(await textOf(page.locator(":target"))).toMatch(/length.*breaking/);
  await page.goto(site);
  expect(await page.getByRole("link", { name: /dot/ }).count()).toBeGreaterThan(0);
  expect(page.faults).toEqual([]);

  await review("closed");
  expect(host.published().filter((name) => name.startsWith("-/pr/"))).toEqual([]);
  expect(host.published()).toContain("dot/index.html");
});
