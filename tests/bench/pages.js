// How heavy the largest overview pages are in Chromium: `npm run bench:pages`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { serveSite } from "../../lib/serve/server.js";
import { findBrowser } from "../../scripts/tooling/browser.mjs";

const RUNS = 5;
const FRAMES = 240;
const corpus = process.env.KSY_CORPUS;
if (!corpus) throw new Error("set KSY_CORPUS to the corpus");

const folder = mkdtempSync(path.join(tmpdir(), "ksy-bench-"));
const [specs, out] = ["specs", "site"].map((name) => path.join(folder, name));
cpSync(path.join(corpus, "large"), specs, { recursive: true });
for (const file of ["image/png.ksy", "image/dicom.ksy", "executable/elf.ksy"])
  cpSync(path.join(corpus, "formats", file), path.join(specs, path.basename(file)));
execFileSync(process.execPath, [
  "lib/cli/main.js",
  "build",
  specs,
  "--out",
  out,
  "--no-cache",
  "--targets",
  "python",
]);

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

/** Runs in the page: unfolds everything, then jumps down through all of it, a step per frame. */
async function scrollThrough(frames) {
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const timed = async (action) => {
    const start = performance.now();
    action();
    await nextFrame();
    return performance.now() - start;
  };
  const unfold = await timed(() =>
    document.querySelectorAll("details").forEach((each) => (each.open = true)),
  );
  const steps = [];
  for (let frame = 1; frame <= frames; frame++)
    steps.push(await timed(() => scrollTo(0, (document.body.scrollHeight * frame) / frames)));
  return { unfold, steps };
}

async function measure(browser, address) {
  const loads = [];
  let page;
  let scripts;
  for (let run = 0; run < RUNS; run++) {
    await page?.close();
    page = await browser.newPage();
    scripts = new Set();
    page.on(
      "request",
      (request) => request.url().endsWith(".js") && scripts.add(new URL(request.url()).pathname),
    );
    await page.goto(address);
    loads.push(
      await page.evaluate(async () => {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const [paint] = performance.getEntriesByName("first-contentful-paint");
        return { paint: paint?.startTime ?? performance.now(), ready: performance.now() };
      }),
    );
  }
  const { unfold, steps } = await page.evaluate(scrollThrough, FRAMES);
  const median = (key) =>
    quantile(
      loads.map((load) => load[key]),
      0.5,
    );
  const figures = {
    "JS kB gz":
      [...scripts].reduce((total, name) => total + gzipSync(readFileSync(path.join(out, name))).length, 0) /
      1000,
    "paint ms": median("paint"),
    "ready ms": median("ready"),
    "unfold ms": unfold,
    "frame ms": quantile(steps, 0.5),
    "frame p95 ms": quantile(steps, 0.95),
  };
  await page.close();
  return figures;
}

const { address } = await serveSite(out, 0);
const browser = await chromium.launch(await findBrowser());
const table = {};
for (const { slug } of JSON.parse(readFileSync(path.join(out, "formats.json"), "utf8")).formats) {
  const html = readFileSync(path.join(out, slug, "index.html"));
  const figures = {
    "HTML kB": html.length / 1000,
    "HTML kB gz": gzipSync(html).length / 1000,
    ...(await measure(browser, `${address()}${slug}/`)),
  };
  table[slug.slice(0, 24)] = Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, Math.round(value)]),
  );
}
console.table(table);
await browser.close();
rmSync(folder, { recursive: true, force: true });
process.exit();
