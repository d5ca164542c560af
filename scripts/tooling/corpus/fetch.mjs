import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * Writes the files that a source takes from its commit into `folder`. `gitDir` is scratch space.
 * They are read as git stores them, so no setting for line ends can change their bytes.
 *
 * @param {import("./sources.mjs").Source} source
 * @param {{ address: string, gitDir: string, folder: string }} places
 */
export function fetchSource({ commit, files, except }, { address, gitDir, folder }) {
  const git = (/** @type {string[]} */ ...args) => {
    const env = { ...process.env, GIT_DIR: gitDir, GIT_TERMINAL_PROMPT: "0" };
    const { error, status, stdout, stderr } = spawnSync("git", args, { env, maxBuffer: Infinity });
    if (error) throw new Error(`git is needed to fetch the corpus, and cannot be run: ${error.message}`);
    if (status !== 0) throw new Error(`cannot fetch ${commit} from ${address}:\n${String(stderr).trim()}`);
    return stdout;
  };
  git("init", "--quiet", "--bare");
  git("fetch", "--quiet", "--depth=1", "--no-tags", "--", address, commit);
  const names = String(git("ls-tree", "-r", "-z", "--name-only", commit)).split("\0");
  for (const [pattern, replacement] of files) {
    const taken = names.filter((name) => pattern.test(name) && !except?.test(name));
    if (taken.length === 0) throw new Error(`${commit} of ${address} has no file that matches ${pattern}`);
    for (const name of taken) {
      const file = path.join(folder, name.replace(pattern, replacement));
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, git("cat-file", "blob", `${commit}:${name}`));
    }
  }
}
