import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/tooling/browser.mjs";
import { editSpec } from "./workloads.js";

/** An author looks at the page before the next edit. */
const PAUSE_MS = 3000;

/** Starts `dev` and gives, for each of several saves of a spec, the seconds until Chromium shows it. */
export async function timeSaves(args, cwd, file, rounds) {
  const browser = await chromium.launch(await findBrowser());
  const server = spawn(process.execPath, [...args, "--port", "0"], {
    cwd,
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), once(server, "exit")]);
    const address = /http:\S+/.exec(line)?.[0];
    if (!address) throw new Error("dev did not start");
    const page = await browser.newPage();
    await page.goto(`${address}${path.basename(file, ".ksy")}/`);
    const seconds = [];
    for (const round of rounds) {
      await sleep(PAUSE_MS);
      const start = performance.now();
      const name = editSpec(file, round);
      await page.waitForFunction((name) => document.body?.textContent.includes(name), name, { polling: 10 });
      seconds.push((performance.now() - start) / 1000);
    }
    return seconds;
  } finally {
    server.kill();
    await browser.close();
  }
}
