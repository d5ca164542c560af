import { appendFileSync, cpSync, existsSync, lstatSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { SPECS } from "../support/building.js";
import { checkLinks } from "../support/links.js";
import { folderWith, projectRoot, run } from "../support/project.js";

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A repository of the project's files as they are now, so that packing it leaves this checkout's lib/ alone. */
async function copyOfProject() {
  const copy = folderWith();
  const names = await succeed(
    projectRoot,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const name of names.split("\0").filter((name) => name && existsSync(path.join(projectRoot, name))))
    cpSync(path.join(projectRoot, name), path.join(copy, name));
  const git = (...args) =>
    succeed(copy, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", ...args);
  await git("init", "-q");
  await git("add", "-A");
  await git("commit", "-q", "--no-gpg-sign", "-m", "Copy");
  return copy;
}

async function installed(source) {
  const user = folderWith({ ...SPECS, "package.json": "{}" });
  await succeed(user, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  const modules = path.join(user, "node_modules");
  const changeTimes = () =>
    [".", ...globSync("**", { cwd: modules, dot: true, onlyFiles: false }).sort()].map((name) => [
      name,
      lstatSync(path.join(modules, name)).mtimeMs,
    ]);
  const build = () => succeed(user, path.join(modules, ".bin/ksy-gallery"), "build", "--jobs", "1");

  const before = changeTimes();
  expect(await build()).toMatch(/^Built 3 formats \(3 compiled\).* 0 errors, 0 warnings/);
  expect(checkLinks(path.join(user, "dist")).broken).toEqual([]);
  expect(changeTimes()).toEqual(before);
  return { build, home: path.join(modules, "ksy-gallery") };
}

test("installed from `npm pack`, it builds and writes nothing in the installation; its files are in the cache key", async () => {
  const copy = await copyOfProject();
  await succeed(copy, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");
  await succeed(copy, "npm", "pack");
  const { build, home } = await installed(path.join(copy, globSync("*.tgz", { cwd: copy })[0]));
  expect(await build()).toContain("(0 compiled)");
  appendFileSync(globSync("templates/python/**", { cwd: home, absolute: true })[0], "\n");
  expect(await build()).toContain("(3 compiled)");
});

test("installed from a git URL, it builds and writes nothing in the installation", async () => {
  await installed(`git+${pathToFileURL(await copyOfProject())}`);
});
