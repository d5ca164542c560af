import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { commit, git, hasGit, repositoryWith } from "../support/git.js";
import { hostOnGitHub, pullRequest, REPOSITORY } from "../support/github.js";
import { folderWith, projectRoot, run } from "../support/project.js";

const script = (name) => path.join(projectRoot, "templates/ci/scripts", name);
const OWN_FILES = [".ksy-gallery-pages", ".nojekyll"];
const ARTIFACT = { "site/index.html": "Preview", "comment.md": "Thanks @team" };
const IDLE = { "site/-/changes/changes.json": '{ "differingFormats": 0 }' };

function setUp() {
  const work = repositoryWith({ README: "" });
  const host = hostOnGitHub(work);
  const cwd = host.checkOut();
  const step = (args, env) =>
    run(process.execPath, [script("github.mjs"), ...args], { cwd, env: { ...host.env, ...env } });
  return {
    ...host,
    work,
    step,
    /** Opens pull request 7 with `files`, and hands `artifact` to the job that publishes it. */
    preview(files, artifact, from = "fork/specs", env = {}) {
      const sha = commit(work, files);
      git(work, "push", "-q", "origin", "HEAD:refs/pull/7/head");
      host.set({ pulls: [pullRequest(6, sha, "other/specs"), pullRequest(7, sha, from)] });
      return step(["preview", artifact], { HEAD_SHA: sha, HEAD_REPOSITORY: from, ...env });
    },
  };
}

describe.skipIf(!hasGit || process.platform === "win32")("on GitHub", () => {
  test("of an artifact, only plain files are published, and only in the preview's folder", async () => {
    const host = setUp();
    const artifact = folderWith({
      ...ARTIFACT,
      "site/.git/config": "",
      "site/CNAME": "evil.example",
      "pr-number": "6",
    });
    symlinkSync(folderWith({ secret: "" }), path.join(artifact, "site/link"));
    const planted = { id: 0, pull: 7, user: { login: "stranger" }, body: "<!-- ksy-gallery -->" };
    host.set({ comments: [planted] });
    expect(await host.preview({ "a.ksy": "" }, artifact)).toMatchObject({ status: 0 });
    expect(host.published()).toEqual(["-/pr/7/CNAME", "-/pr/7/index.html", ...OWN_FILES]);
    expect(host.state().comments).toMatchObject([
      planted,
      { pull: 7, body: expect.stringContaining("@\u200bteam") },
    ]);

    await host.preview({ ".github/workflows/own.yml": "" }, artifact);
    expect(host.published()).toEqual(OWN_FILES);
    expect(host.state().comments).toMatchObject([
      planted,
      { body: expect.stringContaining("edits the workflows") },
    ]);
    await host.preview({ "b.ksy": "" }, artifact, REPOSITORY);
    expect(host.published()).toContain("-/pr/7/index.html");
  });

  test("a pull request that no longer changes a spec loses its preview, and its comment says so", async () => {
    const host = setUp();
    await host.preview({ "a.ksy": "" }, folderWith(ARTIFACT));
    await host.preview({ README: "New" }, folderWith({ ...ARTIFACT, ...IDLE }));
    expect(host.published()).toEqual(OWN_FILES);
    expect(host.state().comments).toMatchObject([{ body: expect.stringContaining("changes no spec") }]);
  });

  test("the site and its previews stay within the limit of Pages, and the site comes first", async () => {
    const host = setUp();
    const limit = { PAGES_BYTES: "20" };
    const publish = (size) => host.step(["publish", folderWith({ "index.html": "x".repeat(size) })], limit);
    await publish(10);
    await host.preview({ "a.ksy": "" }, folderWith(ARTIFACT), undefined, limit);
    expect(host.published()).toContain("-/pr/7/index.html");
    expect((await publish(15)).stdout).toContain(
      "::warning::Pages has no room for the previews of pull requests 7.",
    );
    await host.preview({ "b.ksy": "" }, folderWith(ARTIFACT), undefined, limit);
    expect(host.published()).toEqual([...OWN_FILES, "index.html"]);
    expect(host.state().comments).toMatchObject([
      { body: expect.stringMatching(/no room for it[^]*Thanks/) },
    ]);
    expect((await publish(25)).stdout).toContain("::warning::The site alone");
  });

  test("two jobs at once both get their files in, and a new site keeps CNAME", async () => {
    const host = setUp();
    await host.step([
      "publish",
      folderWith({ "index.html": "", "old.html": "", CNAME: "specs.example.org" }),
    ]);
    const publish = [script("github.mjs"), "publish", folderWith({ "index.html": "New" })];
    await Promise.all([
      run(process.execPath, publish, { cwd: host.checkOut(), env: host.env }),
      host.preview({ "a.ksy": "" }, folderWith(ARTIFACT)),
    ]);
    expect(host.published()).toEqual(["-/pr/7/index.html", ...OWN_FILES, "CNAME", "index.html"]);
    expect(git(host.origin, "rev-list", "--count", "gh-pages")).toBe("1");
  });

  test("neither another site's branch nor a missing build replaces what is published", async () => {
    const host = setUp();
    git(host.work, "push", "-q", "origin", "main:gh-pages");
    expect(await host.step(["publish", folderWith({ "index.html": "" })])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("holds another site"),
    });
    expect(await host.step(["publish", folderWith()])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("holds no site"),
    });
    expect(host.published()).toEqual(["README"]);
  });

  test("the address is the one that Pages has, or will have", async () => {
    const host = setUp();
    expect((await host.step(["address"])).stdout).toBe(
      "SITE_URL=https://owner.github.io/specs/\nSITE_BASE=/specs/\n",
    );
    host.set({ pages: { html_url: "https://specs.example.org" } });
    expect((await host.step(["address"], { PULL_REQUEST: "7" })).stdout).toContain("SITE_BASE=/-/pr/7/\n");
  });
});

test("on GitLab, one comment is posted from a branch pipeline and then updated, unless no spec differs", async () => {
  const notes = [{ id: 0, author: { id: 2 }, body: "<!-- ksy-gallery -->" }];
  const routes = new Set();
  const server = createServer(async (request, response) => {
    const { body } = request.method === "GET" ? {} : await json(request);
    routes.add(request.url.replace(/\/notes.*/, ""));
    if (request.method === "POST") notes.push({ id: notes.length, author: { id: 1 }, body });
    if (request.method === "PUT") notes[request.url.split("/").at(-1)].body = body;
    response.end(JSON.stringify(request.url === "/user" ? { id: 1 } : notes));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const env = {
    CI_API_V4_URL: `http://127.0.0.1:${server.address().port}`,
    KSY_GALLERY_TOKEN: "token",
    CI_PROJECT_PATH: "owner/specs",
    CI_OPEN_MERGE_REQUESTS: "other/specs!6,owner/specs!7",
  };
  const idle = folderWith({ ...IDLE, "report.md": "None" });
  await run(process.execPath, [script("gitlab.mjs"), "report.md", "site"], { cwd: idle, env });
  expect(notes).toHaveLength(1);
  for (const report of ["First", "/merge"])
    await run(process.execPath, [script("gitlab.mjs"), "report.md"], {
      cwd: folderWith({ "report.md": report }),
      env,
    });
  server.close();
  expect([...routes]).toEqual(["/user", "/projects/owner%2Fspecs/merge_requests/7"]);
  expect(notes.map(({ body }) => body.split("\n")[1])).toEqual([undefined, "\u200b/merge"]);
});
