// Finds a Chromium for the tests and the benchmark, and installs one where there is none.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

// The headless shell opens a page several times faster than the whole browser.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const PACKAGED_HOME = fileURLToPath(new URL("../../node_modules/.cache/chromium", import.meta.url));
const PACKAGED = path.join(PACKAGED_HOME, "node_modules/@sparticuz/chromium/build/esm/index.js");

async function installedBrowser() {
  const { chromium } = await import("playwright-core");
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [process.env.CHROMIUM, ...onPath, chromium.executablePath()].find(
    (file) => file && existsSync(file),
  );
}

/** Playwright's launch options for the browser: `CHROMIUM`, one on PATH, or the one that was installed. */
export async function findBrowser() {
  const executablePath = await installedBrowser();
  if (executablePath) return { executablePath };
  if (!existsSync(PACKAGED)) throw new Error("no Chromium found; `npm test` installs one");
  // With this set, the package also unpacks the shared libraries and fonts that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import(pathToFileURL(PACKAGED).href);
  return { executablePath: /** @type {string} */ (await packaged.executablePath()) };
}

/** On Linux the browser comes inside an npm package, so it needs neither root nor another host. */
export async function ensureBrowser() {
  if (!(await installedBrowser()) && !existsSync(PACKAGED)) {
    const args =
      process.platform === "linux" && process.arch === "x64"
        ? ["install", "--no-save", "--prefix", PACKAGED_HOME, "@sparticuz/chromium@141.0.0"]
        : ["exec", "--", "playwright-core", "install", "chromium"];
    spawnSync("npm", args, { stdio: "inherit", shell: process.platform === "win32" });
  }
  await findBrowser(); // Unpacks it once, before tests race to do so.
}
