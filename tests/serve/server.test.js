import { symlinkSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveSite } from "../../scripts/serve/server.ts";
import { folderWith } from "../support/project.js";

const root = folderWith({
  "private.txt": "private",
  "site-old/private.txt": "private",
  "site/.ksy-gallery.json": JSON.stringify({ base: "/pr/12/", groups: [] }),
  "site/.git/config": "private",
  "site/index.html": "home",
  "site/404.html": "not here",
  "site/xref.html": "table",
  "site/xref/index.html": "a format named xref",
  "site/gzip/python.html": "python",
  "site/gzip/src/rust/gzip.rs": "rust",
  "site/gzip/samples/a #1+é.gz": "sample",
});
const site = path.join(root, "site");
let served;
beforeAll(async () => {
  symlinkSync("../private.txt", path.join(site, "link.txt"));
  symlinkSync("..", path.join(site, "up"));
  symlinkSync(".git", path.join(site, "history"));
  served = await serveSite(site, 0);
});
afterAll(() => served.server.close());

/** Unlike `fetch`, this sends the path as it is written. */
function get(address, options = {}) {
  return new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve({ status: response.statusCode, ...response.headers, body: await text(response) });
    request({ host: "127.0.0.1", port: served.server.address().port, path: address, ...options }, answer)
      .on("error", reject)
      .end();
  });
}

test("it listens on loopback, under the site's base", async () => {
  expect(served.server.address().address).toBe("127.0.0.1");
  expect(served.address()).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/pr\/12\/$/);
  expect(await get("/")).toMatchObject({ status: 302, location: "/pr/12/" });
});

test.each([
  ["/pr/12/", { status: 200, body: "home" }],
  ["/pr/12/gzip/python?q=1", { body: "python" }],
  ["/pr/12/xref.html", { body: "table" }],
  ["/pr/12/xref/", { body: "a format named xref" }],
  ["/pr/12/gzip/src/rust/gzip.rs", { body: "rust", "content-type": "text/plain; charset=utf-8" }],
  ["/pr/12/gzip/samples/a%20%231%2B%C3%A9.gz", { body: "sample" }],
  ["/pr/12/missing", { status: 404, body: "not here" }],
  ["/index.html", { status: 404 }],
])("%s", async (address, expected) => {
  expect(await get(address)).toMatchObject(expected);
});

test.each([
  "../private.txt",
  "..%2fprivate.txt",
  "%2e%2e%2fsite-old/private.txt",
  "..%5cprivate.txt",
  "link.txt",
  "up/private.txt",
  ".git/config",
  "%2egit/config",
  "history/config",
  "index.html%00",
  "%E0%A4%A",
])("%s is not served", async (name) => {
  expect(await get(`/pr/12/${name}`)).toMatchObject({ status: 404, body: "not here" });
});

test("it answers only reads, and only under a local name", async () => {
  expect((await get("/pr/12/", { method: "POST" })).status).toBe(405);
  expect((await get("/pr/12/", { headers: { Host: "other.example" } })).status).toBe(403);
});

test("a port that is taken gets a clear message", async () => {
  await expect(serveSite(site, served.server.address().port)).rejects.toThrow(/port \d+ is in use/);
});
