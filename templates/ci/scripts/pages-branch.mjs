// Keeps the branch that GitHub Pages serves. It has one commit, so that old sites do not fill the repository.
import { execFileSync } from "node:child_process";
import { lstatSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const BRANCH = "gh-pages";
/** Only a branch with this file is ever replaced. */
const MARKER = ".ksy-gallery-pages";
const ATTEMPTS = 6;

const bot = { name: "github-actions[bot]", email: "41898282+github-actions[bot]@users.noreply.github.com" };

export function git(args, { input, env } = {}) {
  const options = {
    input,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: "pipe",
  };
  return execFileSync("git", args, options).trim();
}

/** The plain files of a folder. Links and dot names, such as `.git`, are left out. */
export function listFiles(folder, prefix = "") {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [file, name] = [path.join(folder, entry.name), prefix + entry.name];
    if (/^\.|[\p{Cc}\\]/u.test(entry.name)) return [];
    if (entry.isDirectory()) return listFiles(file, `${name}/`);
    return entry.isFile() ? [{ file, name, size: lstatSync(file).size }] : [];
  });
}

/** Stores files in the repository, and gives each one's name with its object and size. */
export function store(files) {
  const input = files.map(({ file }) => `${path.resolve(file)}\n`).join("");
  const objects = git(["hash-object", "-w", "--no-filters", "--stdin-paths"], { input }).split("\n");
  return files.map(({ name, size }, index) => [name, objects[index], size]);
}

/**
 * Replaces the branch's files, a list of names with objects and sizes, by what `change` makes of them. If another job
 * pushes meanwhile, it starts again from that job's result. Returns whether anything was pushed.
 */
export async function updateBranch(change) {
  const ref = `refs/heads/${BRANCH}`;
  for (let attempt = 1; ; attempt++) {
    const { tip, files } = fetchBranch(ref);
    const changed = change(files);
    if (!tip && changed.length === 0) return false;
    const empty = git(["hash-object", "-w", "--stdin"], { input: "" });
    const tree = writeTree(new Map([...changed, [MARKER, empty], [".nojekyll", empty]]));
    if (tip && tree === git(["rev-parse", `${tip}^{tree}`])) return false;
    const identity = ["-c", `user.name=${bot.name}`, "-c", `user.email=${bot.email}`];
    const commit = git([...identity, "commit-tree", "-m", "Publish the gallery", tree]);
    try {
      git(["push", `--force-with-lease=${ref}:${tip}`, "origin", `${commit}:${ref}`]);
      return true;
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, attempt * 2000 * Math.random()));
    }
  }
}

function fetchBranch(ref) {
  if (!git(["ls-remote", "origin", ref])) return { tip: "", files: [] };
  git(["fetch", "--no-tags", "origin", ref]);
  const tip = git(["rev-parse", "FETCH_HEAD"]);
  const listing = git(["ls-tree", "-r", "-l", "-z", "--full-tree", tip]);
  const files = Array.from(listing.matchAll(/\d+ blob (\w+) +(\d+)\t([^\0]*)\0/g), ([, object, size, name]) => [
    name,
    object,
    Number(size),
  ]);
  if (files.some(([name]) => name === MARKER)) return { tip, files };
  throw new Error(
    `The ${BRANCH} branch holds another site, so it was left alone. ` +
      `To replace that site and its history, commit an empty file ${MARKER} to the branch.`,
  );
}

function writeTree(files) {
  const folder = mkdtempSync(path.join(tmpdir(), "pages-"));
  const env = { GIT_INDEX_FILE: path.join(folder, "index") };
  try {
    const input = Array.from(files, ([name, object]) => `100644 ${object}\t${name}\0`).join("");
    git(["update-index", "-z", "--index-info"], { input, env });
    return git(["write-tree"], { env });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
