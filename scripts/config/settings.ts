import { existsSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import path from "node:path";
import { UsageError } from "../errors.js";
import { targetById, targetIds } from "../targets/index.js";
import type { Config } from "./schema.js";

export const CONFIG_NAME = "ksy-gallery.yaml";

/** Command-line flags that override the config. An absent flag is undefined. */
export interface Flags {
  config?: string;
  importPath?: string[];
  out?: string;
  base?: string;
  site?: string;
  targets?: string[];
  samples?: string;
  examples?: boolean;
  repairs?: boolean;
  allowErrors?: boolean;
  cache?: boolean;
  cacheDir?: string;
  jobs?: number;
  listingLines?: number;
  compact?: boolean;
  compactAbove?: number;
  strict?: boolean;
}

export type Settings = Awaited<ReturnType<typeof loadSettings>>;

/** Where the config is looked for, in order. */
export const configCandidates = (dir: string | undefined): string[] =>
  (dir ? [dir, "."] : [".", "formats"]).map((folder) => path.join(folder, CONFIG_NAME));

/** Merges flags, the config file and the defaults. `dir` is the spec folder, if the command line names one. */
export async function loadSettings(dir: string | undefined, flags: Flags, defaultDir = "formats") {
  const file = flags.config ?? configCandidates(dir).find((candidate) => existsSync(candidate));
  // The validator takes a while to load, and most runs have no config.
  const config: Config = file === undefined ? {} : (await import("./file.js")).readConfigFile(file);
  const chosen = (flags.targets ?? config.targets ?? targetIds).flatMap((list) => list.split(","));
  const wanted = new Set(chosen.map((id) => targetById(id.trim()).id));
  if (wanted.size === 0) throw new UsageError("`targets` is empty; name at least one");
  return {
    configFile: file,
    dir: dir ?? config.dir ?? defaultDir,
    importPaths: [...(flags.importPath ?? []), ...(config["import-path"] ?? [])],
    include: config.include,
    exclude: config.exclude,
    out: flags.out ?? config.out ?? "dist",
    ...siteAddress(flags.site ?? config.site, flags.base ?? config.base),
    targets: targetIds.filter((id) => wanted.has(id)),
    samples: flags.samples ?? config.samples,
    examples: flags.examples ?? config.examples ?? true,
    repairs: flags.repairs ?? config.repairs ?? true,
    allowErrors: flags.allowErrors ?? config["allow-errors"] ?? false,
    cache: flags.cache ?? config.cache ?? true,
    cacheDir: flags.cacheDir ?? config["cache-dir"] ?? ".ksy-gallery-cache",
    jobs: flags.jobs ?? config.jobs ?? defaultJobs(),
    listingLines: flags.listingLines ?? config["listing-lines"] ?? 5000,
    /** Where it is undefined, `compactAbove` decides. */
    compact: flags.compact ?? config.compact,
    compactAbove: flags.compactAbove ?? config["compact-above"] ?? Infinity,
    strict: flags.strict ?? config.strict ?? false,
    rules: config.rules ?? {},
    accept: config.accept ?? [],
    title: config.title ?? "Format gallery",
    description: config.description,
    repository: config.repository,
    branch: config.branch,
    repositoryPath: config["repository-path"],
    categories: config.categories ?? {},
    logo: config.logo,
    accent: config.accent,
    css: config.css,
  };
}

/** Each worker holds a compiler and a highlighter, so many of them cost memory for little gain. */
function defaultJobs(): number {
  const gibibytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
  return Math.max(1, Math.min(availableParallelism(), 8, Math.round(gibibytes)));
}

/** `origin` has no path, and `base` starts and ends with a slash. A path in `site` is the default base. */
function siteAddress(
  site: string | undefined,
  base: string | undefined,
): { origin: string | undefined; base: string } {
  const url = site !== undefined && URL.canParse(site) ? new URL(site) : undefined;
  if (site !== undefined && !/^https?:$/.test(url?.protocol ?? ""))
    throw new UsageError(`--site takes a full address such as https://example.org, not "${site}"`);
  const steps = (base ?? url?.pathname ?? "").split("/").filter(Boolean);
  if (steps.some((step) => /^\.+$|[?#\\]|:$/.test(step)))
    throw new UsageError(`--base takes a path such as /pr/12/, not "${base}"`);
  return { origin: url?.origin, base: new URL(["", ...steps, ""].join("/"), "http://localhost").pathname };
}
