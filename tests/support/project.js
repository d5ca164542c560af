import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));
export const cliPath = path.join(projectRoot, "lib/cli/main.js");

/** The folder of real specs and samples; tests that need it are skipped where it is not set. */
export const corpus = process.env.KSY_CORPUS && path.resolve(process.env.KSY_CORPUS);

/** Whether files that `npm run corpus` cannot fetch, as they have no public source, are in or beside the corpus. */
export const corpusHas = (...names) =>
  Boolean(corpus) && names.every((name) => existsSync(path.join(corpus, name)));

const folders = [];
afterAll(() =>
  folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })),
);

/** A temporary folder holding `files`, removed after the test file. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "ksy-test-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

/** Starts a program. `done` gives its status and output; `printed` waits for a match in the output. */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => resolve({ status, signal, ...output }));
  });
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout + output.stderr);
        if (match) resolve(match);
      };
      child.stdout.on("data", look);
      child.stderr.on("data", look);
      look();
      done.then(() => reject(new Error(`never printed ${pattern}:\n${output.stdout}${output.stderr}`)));
    });
  return { child, done, printed };
}

export const run = (command, args, options) => start(command, args, options).done;

/** Runs the built command line in the folder `cwd`. */
export const cli = (cwd, ...args) => run(process.execPath, [cliPath, ...args], { cwd });
export const startCli = (cwd, ...args) => start(process.execPath, [cliPath, ...args], { cwd });
