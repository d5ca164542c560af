import { InvalidArgumentError, Option, type Command } from "commander";
import type { Flags } from "../config/settings.js";

/** Adds the options of every command that reads specs. */
export function readsSpecs(command: Command): Command {
  const append = (dir: string, earlier: string[] = []) => [...earlier, dir];
  return command
    .option("-I, --import-path <dir>", "also look here for absolute imports (repeatable)", append)
    .option("--config <file>", "settings file (default: ksy-gallery.yaml in DIR or the working folder)");
}

/** Adds what `build` and `dev` share. */
export function buildsSite(command: Command): Command {
  return readsSpecs(command)
    .argument("[dir]", "the folder of specs (default: formats)")
    .option("--base <path>", "the path that the site is served under, such as /pr/12/")
    .addOption(targetsOption())
    .addOption(samplesOption())
    .addOption(examplesOption())
    .option("--against <ref-or-dir>", "add /-/changes/, which compares with a git ref or a folder")
    .option("--changed-only", "with --against, build only the formats that are affected")
    .addOption(repairsOption())
    .option(
      "--listing-lines <n>",
      "how much of a file a page holds; the rest loads on request (default: 5000)",
      wholeNumber(0, 1e9),
    )
    .option("--compact", "write a small site: parsers are stored compressed, and the browser shows them")
    .option("--no-compact", "write every address, whatever the config says")
    .option(
      "--compact-above <megabytes>",
      "use --compact if the full site would be larger than this",
      wholeNumber(0, 1e9),
    )
    .addOption(cacheDirOption())
    .option("--no-cache", "neither read nor write the cache")
    .addOption(jobsOption());
}

export const portOption = (): Option =>
  new Option("--port <n>", "the port; 0 takes any free one (default: 4747 if it is free)").argParser(
    wholeNumber(0, 65535),
  );
export const targetsOption = (): Option =>
  new Option("--targets <list>", "only these targets, separated by commas").argParser((list) => [list]);
export const repairsOption = (): Option =>
  new Option("--no-repairs", "give the official compiler's exact output");
export const samplesOption = (): Option =>
  new Option("--samples <dir>", "sample files, in a folder per format id");
export const examplesOption = (): Option => new Option("--no-examples", "generate no example files");
export const paramOption = (): Option =>
  new Option("--param <name=value>", "the value of a top-level param; may be repeated").argParser(addParam);
export const cacheDirOption = (): Option =>
  new Option("--cache-dir <dir>", "where results are kept (default: .ksy-gallery-cache)");
export const jobsOption = (): Option =>
  new Option("--jobs <n>", "how many to work on at once (default: one per core)").argParser(
    wholeNumber(1, 256),
  );

function addParam(text: string, earlier = new Map<string, string>()): Map<string, string> {
  const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return earlier.set(name, value);
}

/** Makes a parser for an option that takes a whole number. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

/** The options that the user gave. Commander's default for a `--no-` flag would override the config. */
export function givenFlags<Extra = object>(command: Command): Flags & Partial<Extra> {
  const given = Object.entries(command.opts()).filter(([key]) => command.getOptionValueSource(key) === "cli");
  return Object.fromEntries(given) as Flags & Partial<Extra>;
}
