import { InvalidArgumentError, type Command } from "commander";
import type { BuildOptions } from "../build/build.js";
import type { Shard } from "../build/format/job.js";
import { loadSettings } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { isError } from "../model/problem.js";
import { noteBuild, noteTimes } from "./build-report.js";
import { buildsSite, givenFlags } from "./options.js";
import { createProgress } from "./progress.js";

type Options = Pick<BuildOptions, "against" | "changedOnly" | "shard"> & { timings?: boolean };

export function addBuild(program: Command): void {
  buildsSite(program.command("build"))
    .description("write the site")
    .option("-o, --out <dir>", "where to write it (default: dist)")
    .option("--site <url>", "the site's public address, for the sitemap and canonical links")
    .option("--allow-errors", "exit with 0 even if a spec has an error")
    .option("--shard <i/n>", "only fill the cache, for the i-th of n shares of the specs", parseShard)
    .option("--timings", "print the time that each stage took")
    .action(run);
}

const MAX_SHARDS = 1000;

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw new InvalidArgumentError(`Expected a share such as 1/4, counted from 1, of at most ${MAX_SHARDS}.`);
}

async function run(dir: string | undefined, options: Options, command: Command): Promise<void> {
  const { against, changedOnly, shard } = options;
  const settings = await loadSettings(dir, givenFlags(command));
  if (shard && !settings.cache)
    throw new UsageError("--shard only fills the cache, so it needs the cache on");
  const { build } = await import("../build/build.js");

  const progress = createProgress();
  const result = await build(settings, { against, changedOnly, shard, progress: progress.report }).finally(
    progress.stop,
  );
  if (options.timings) noteTimes(result);
  noteBuild(result, settings);
  if (result.problems.some(isError) && !settings.allowErrors) process.exitCode = 1;
}
