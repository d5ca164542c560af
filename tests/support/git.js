import { execFileSync, spawnSync } from "node:child_process";
import { folderWith, writeFiles } from "./project.js";

export const hasGit = spawnSync("git", ["--version"]).status === 0;

const IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgSign=false"];

export const git = (cwd, ...args) =>
  execFileSync("git", [...IDENTITY, ...args], { cwd, encoding: "utf8", stdio: "pipe" }).trim();

/** Writes files, commits all that changed, and gives the commit. */
export function commit(cwd, files = {}) {
  writeFiles(cwd, files);
  git(cwd, "add", "-A");
  git(cwd, "commit", "-qm", "Edit");
  return git(cwd, "rev-parse", "HEAD");
}

/** A repository with one commit. */
export function repositoryWith(files, branch = "main") {
  const folder = folderWith();
  git(folder, "init", "-qb", branch);
  commit(folder, files);
  return folder;
}
