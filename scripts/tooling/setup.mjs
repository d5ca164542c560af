// Makes a fresh clone ready for `npm start` and `npm test`: dependencies, lib/, and with --browser Chromium.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const INSTALLED = "node_modules/.package-lock.json";

if (!existsSync(INSTALLED) || statSync(INSTALLED).mtimeMs < statSync("package-lock.json").mtimeMs) {
  // `npm ci` builds lib/ too, through the `prepare` script.
  const options = /** @type {const} */ ({ stdio: "inherit", shell: process.platform === "win32" });
  const { status } = spawnSync("npm", ["ci", "--include=dev"], options);
  if (status !== 0) process.exit(status ?? 1);
} else {
  await import("./package.mjs");
}

if (process.argv.includes("--browser")) await (await import("./browser.mjs")).ensureBrowser();
