import { spawnSync } from "node:child_process";
import { codeOf, UsageError } from "../errors.js";

/** A file, symlink or submodule of a commit. */
export interface TreeEntry {
  kind: "file" | "link" | "submodule";
  object: string;
  /** From the top of the repository, with forward slashes. */
  path: string;
}

function run(folder: string, args: string[], input?: string) {
  // A hook sets these for its own repository, and they would override `folder`.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, LC_ALL: "C" };
  const result = spawnSync("git", ["-C", folder, ...args], { input, env, maxBuffer: Infinity });
  if (codeOf(result.error) === "ENOENT") throw new UsageError("git is needed to read a ref; install it");
  return result;
}

/** What a git command prints; undefined where it fails. */
export function askGit(folder: string, ...args: string[]): string | undefined {
  const { status, stdout } = run(folder, args);
  return status === 0 ? stdout.toString().replace(/\r?\n$/, "") : undefined;
}

function demand(folder: string, args: string[], input?: string): Buffer {
  const { status, stdout, stderr } = run(folder, args, input);
  if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${stderr.toString().trim()}`);
  return stdout;
}

/** The top of the work tree that holds `folder`; undefined outside any repository. */
export function repositoryTop(folder: string): string | undefined {
  const { status, stdout, stderr } = run(folder, ["rev-parse", "--show-toplevel"]);
  if (status === 0) return stdout.toString().replace(/\r?\n$/, "");
  if (stderr.includes("not a git repository")) return undefined;
  throw new UsageError(`git cannot read ${folder}: ${stderr.toString().trim()}`);
}

export const findCommit = (top: string, ref: string): string | undefined =>
  askGit(top, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);

/** The commit that a user's ref names. As for `git checkout`, `a...b` is where two branches parted. */
export function resolveCommit(top: string, ref: string): string {
  const sides = ref.split("...").map((side) => side || "HEAD");
  const commits = sides.map((side) => {
    const commit = findCommit(top, side);
    if (commit) return commit;
    throw new UsageError(`${side} is neither a folder nor a git ref here${fetchAdvice(top, side)}`);
  });
  const commit = commits.length === 1 ? commits[0] : askGit(top, "merge-base", ...commits);
  if (commit) return commit;
  const advice = isShallow(top) ? " in this shallow clone; run `git fetch --unshallow`" : "";
  throw new UsageError(`${sides.join(" and ")} have no common commit${advice}`);
}

const isShallow = (top: string) => askGit(top, "rev-parse", "--is-shallow-repository") === "true";

function fetchAdvice(top: string, ref: string): string {
  const remotes = askGit(top, "remote")?.split("\n").filter(Boolean) ?? [];
  const named = remotes.find((remote) => ref.startsWith(`${remote}/`));
  const shallow = isShallow(top);
  if (!shallow && !named) return "";
  const remote = named ?? remotes[0] ?? "origin";
  const fetch = `git fetch ${shallow ? "--depth=1 " : ""}${remote}`;
  const branch = ref.slice(remote.length + 1);
  let command = `${fetch} ${ref}:${ref}`;
  if (/[~^@]/.test(ref)) command = shallow ? `git fetch --unshallow ${remote}` : fetch;
  else if (named) command = `${fetch} ${branch}:refs/remotes/${ref}`;
  else if (/^[\da-f]{40,64}$/.test(ref)) command = `${fetch} ${ref}`;
  else if (/^[\da-f]{7,}$/.test(ref)) command = `git fetch --unshallow ${remote}`;
  return shallow
    ? `. This is a shallow clone: run \`${command}\`, or check out with \`fetch-depth: 0\``
    : `. If ${remote} has it, run \`${command}\``;
}

export function listTree(top: string, commit: string): TreeEntry[] {
  const listing = demand(top, ["ls-tree", "-r", "-z", "--full-tree", commit]).toString();
  return Array.from(listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g), ([, mode, object = "", path = ""]) => ({
    kind: mode === "120000" ? "link" : mode === "160000" ? "submodule" : "file",
    object,
    path,
  }));
}

/** The stored bytes of each object of at most `maxBytes`. No filter or other configured program runs. */
export function readBlobs(top: string, objects: string[], maxBytes: number): Map<string, Buffer> {
  const lines = (names: string[]) => names.map((name) => `${name}\n`).join("");
  const sizes = demand(top, ["cat-file", "--batch-check"], lines([...new Set(objects)])).toString();
  const missing = /^(\w+) missing$/m.exec(sizes);
  if (missing) throw new UsageError(`the repository lacks the object ${missing[1]}; run \`git fetch\``);
  const wanted = Array.from(sizes.matchAll(/^(\w+) blob (\d+)$/gm), ([, name = "", size]) => ({
    name,
    size: Number(size),
  })).filter(({ size }) => size <= maxBytes);
  const output = demand(top, ["cat-file", "--batch"], lines(wanted.map(({ name }) => name)));
  let next = 0;
  return new Map(
    wanted.map(({ name, size }) => {
      const start = output.indexOf("\n", next) + 1;
      next = start + size + 1;
      return [name, output.subarray(start, start + size)];
    }),
  );
}
