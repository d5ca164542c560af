import { existsSync } from "node:fs";
import path from "node:path";
import { readConfigFile } from "../config/file.js";
import { CONFIG_NAME } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { isInside, posixRelative, realPath } from "../paths.js";
import { askGit, repositoryTop } from "../review/git.js";
import { findSpecs, kindOf } from "../spec/discover.js";

/** What `init` finds out about a repository. Folders are named from `top`, with forward slashes. */
export interface Project {
  top: string;
  isRepository: boolean;
  configFile: string | undefined;
  dir: string;
  hasSpecs: boolean;
  samples: string | undefined;
  branch: string;
  /** The web address of its remote. */
  repository: string | undefined;
}

/** Looks at the project that `given` is, or is the spec folder of. */
export function inspectProject(given = "."): Project {
  if (kindOf(given) !== "folder") throw new UsageError(`the folder ${given} does not exist`);
  const [start, here] = [realPath(given), realPath(".")];
  const repositoryRoot = repositoryTop(start);
  const isProject = !isInside(start, here) || kindOf(path.join(start, "formats")) === "folder";
  const top = repositoryRoot ? realPath(repositoryRoot) : isProject ? start : here;

  const named = start === top || given === "." ? undefined : start;
  const configIn = (...folders: string[]) =>
    folders.map((each) => path.join(each, CONFIG_NAME)).find((file) => existsSync(file));
  const topConfig = configIn(top);
  const configured = topConfig && readConfigFile(topConfig).dir;
  const dir = named ?? (configured ? realPath(configured) : specFolder(top));
  const samples = [dir, top]
    .map((each) => path.join(each, "samples"))
    .find((each) => kindOf(each) === "folder");
  const git = (...args: string[]) => (repositoryRoot ? askGit(top, ...args) : undefined);
  const remotes = git("remote")?.split("\n") ?? [];
  const remote = remotes.includes("origin") ? "origin" : remotes[0];
  return {
    top,
    isRepository: repositoryRoot !== undefined,
    configFile: configIn(dir, top),
    dir: posixRelative(top, dir) || ".",
    hasSpecs: specsIn(dir).length > 0,
    samples: samples && posixRelative(top, samples),
    branch: defaultBranch(git, remote),
    repository: remote ? webAddressOf(git("config", "--get", `remote.${remote}.url`) ?? "") : undefined,
  };
}

const specsIn = (folder: string) =>
  kindOf(folder) === "folder" ? [...findSpecs(folder, { roots: [folder] }).files.keys()] : [];

/** `formats` where it has specs or nothing has; otherwise the innermost folder that holds them all. */
function specFolder(top: string): string {
  const [usual, specs] = [path.join(top, "formats"), specsIn(top)];
  if (specs.length === 0 || specs.some((file) => isInside(file, usual))) return usual;
  let folder = path.dirname(specs[0] ?? top);
  while (!specs.every((file) => isInside(file, folder))) folder = path.dirname(folder);
  return folder;
}

function defaultBranch(git: (...args: string[]) => string | undefined, remote: string | undefined): string {
  const remoteHead = remote && git("symbolic-ref", `refs/remotes/${remote}/HEAD`);
  if (remoteHead) return remoteHead.slice(`refs/remotes/${remote}/`.length);
  const current = git("branch", "--show-current");
  const exists = (name: string) =>
    [`refs/heads/${name}`, `refs/remotes/${remote}/${name}`].some((ref) =>
      git("rev-parse", "--verify", "--quiet", ref),
    );
  const usual = ["main", "master", "trunk"];
  return usual.find((name) => name === current) ?? usual.find(exists) ?? (current || "main");
}

/** The page of a repository, given its git address. A password or token in that address is left behind. */
export function webAddressOf(remote: string): string | undefined {
  const address = remote.replace(/^(?:[^@/:]+@)?([^/:]{2,}):(?!\/\/)\/?/, "ssh://$1/");
  if (!/^(?:https?|ssh|git):\/\//.test(address) || !URL.canParse(address)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(address);
  const origin = protocol.startsWith("http") ? `${protocol}//${host}` : `https://${hostname}`;
  return origin + pathname.replace(/(?:\.git)?\/*$/, "");
}
