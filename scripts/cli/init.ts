import path from "node:path";
import { Option, type Command } from "commander";
import type { InitOptions } from "../init/index.js";
import { wholeNumber } from "./options.js";
import { note } from "./terminal.js";
import { printable } from "../text.js";

/** GitLab's limit for `parallel`; GitHub's for a matrix is 256. */
const MAX_SHARDS = 200;

export function addInit(program: Command): void {
  program
    .command("init")
    .description("add a config file and CI workflows to a repository of specs; nothing is overwritten")
    .argument("[dir]", "the spec folder or its repository (default: found by looking)")
    .addOption(
      new Option("--ci <service>", "which workflows to write (default: by the remote)").choices([
        "github",
        "gitlab",
        "both",
        "none",
      ]),
    )
    .option("--branch <name>", "the branch to publish (default: the repository's default branch)")
    .option("--shards <n>", "build the site in a matrix of this many jobs", wholeNumber(1, MAX_SHARDS))
    .option(
      "--install <spec>",
      "what `npm install` gets, such as a git URL (default: a copy of this installation)",
    )
    .action(run);
}

async function run(dir: string | undefined, options: InitOptions): Promise<void> {
  const { init } = await import("../init/index.js");
  const { files, advice } = init(dir, options);
  for (const { file, isNew } of files)
    console.log(
      `${isNew ? "created" : "kept   "} ${printable(path.relative(".", file))}${isNew ? "" : " (it exists already)"}`,
    );
  for (const line of advice) note(printable(line));
}
