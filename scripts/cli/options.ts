import { InvalidArgumentError, Option, type Command } from "commander";
import type { Flags } from "../config/settings.js";

/** Adds the options of every command that reads specs. */
export function readsSpecs(command: Command): Command {
  const append = (dir: string, earlier: string[] = []) => [...earlier, dir];
  return command
    .option("-I, --import-path <dir>", "also look here for absolute imports (repeatable)", append)
    .option("--config <file>", "settings file (default: ksy-gallery.yaml in DIR or the working folder)");
}

export const targetsOption = (): Option =>
  new Option("--targets <list>", "only these targets, separated by commas").argParser((list) => [list]);
export const repairsOption = (): Option =>
  new Option("--no-repairs", "give the official compiler's exact output");
export const samplesOption = (): Option =>
  new Option("--samples <dir>", "sample files, in a folder per format id");
export const cacheDirOption = (): Option =>
  new Option("--cache-dir <dir>", "where results are kept (default: .ksy-gallery-cache)");
export const jobsOption = (): Option =>
  new Option("--jobs <n>", "how many to work on at once (default: one per core)").argParser(
    wholeNumber(1, 256),
  );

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
