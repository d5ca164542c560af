// Times the in-page inspector on large files: opening one, and each frame while its two panes scroll.
import path from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/tooling/browser.mjs";
import { measure } from "./measure.js";
import { CLI, RECORD_BYTES, recordsFolder } from "./records.js";

const FILES = { "100,000 items": 100_000 * RECORD_BYTES, "50 MB": 50e6 };
const FRAMES = 240;
const ORIGIN = "http://localhost";

const work = recordsFolder(FILES);
await measure(process.execPath, [CLI, "build", "--targets", "javascript"], work);

/** Runs in the page: moves the scrollbar at every frame, and gives the times between frames. */
async function frameTimes(pane, { frames, step }) {
  const times = [];
  for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < frames; frame++) {
    pane.scrollTop += step ?? pane.scrollHeight / frames;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  pane.scrollTop = 0;
  return times.sort((a, b) => a - b);
}

const browser = await chromium.launch(await findBrowser());
const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
await context.route("**", (route) =>
  route.fulfill({ path: path.join(work, "dist", new URL(route.request().url()).pathname) }),
);
for (const name of Object.keys(FILES)) {
  const page = await context.newPage();
  await page.goto(`${ORIGIN}/records/index.html`);
  const devtools = await context.newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      .value * 1000;
  const start = performance.now();
  await page.setInputFiles("input[type=file]", path.join(work, name));
  await page.waitForSelector(".tree-row", { timeout: 60_000 });
  const seconds = (performance.now() - start) / 1000;
  const isWhole = await page.locator(".inspector-failure").isHidden();
  console.log(`inspector: ${name} ${isWhole ? "opens" : "STOPS at a limit"} in ${seconds.toFixed(1)} s`);
  for (const pane of ["tree", "hex"]) {
    for (const [motion, step] of [["40 px a frame", 40], ["end to end"]]) {
      const before = await busyMs();
      const times = await page.locator(`.inspector-${pane}`).evaluate(frameTimes, { frames: FRAMES, step });
      const cpu = (((await busyMs()) - before) / FRAMES).toFixed(1);
      const at = (share) => times[Math.floor(share * FRAMES)].toFixed(0);
      console.log(
        `  ${`${pane}, ${motion}`.padEnd(22)}median frame ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, CPU ${cpu} ms`,
      );
    }
  }
  await page.close();
}
await browser.close();
