import { chromium } from "playwright-core";
import { afterAll } from "vitest";
import { findBrowser } from "../../scripts/tooling/browser.mjs";
import { startCli } from "./project.js";

let browser;
const servers = [];
afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
  // A server that still writes would keep its folder from being removed.
  await Promise.all(servers.splice(0).map(({ child, done }) => child.kill() && done));
});

/** Runs `serve` or `dev` on a free port until the test file ends, and gives its address. */
export async function serve(cwd, ...args) {
  const server = startCli(cwd, ...args, "--port", "0");
  servers.push(server);
  return (await server.printed(/http:\/\/\S+\//))[0];
}

/** A page in real Chromium. `page.faults` collects console errors; `page.requested` every request. */
export async function newPage(options = {}) {
  browser ??= findBrowser().then((launch) => chromium.launch(launch));
  const context = await (
    await browser
  ).newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = Object.assign(await context.newPage(), { faults: [], requested: [] });
  page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
  page.on("pageerror", (error) => page.faults.push(error.message));
  context.on("request", (request) => page.requested.push(request));
  return page;
}
