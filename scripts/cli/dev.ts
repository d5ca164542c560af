import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { BuildOptions } from "../build/build.js";
import { loadSettings } from "../config/settings.js";
import { messageOf, UsageError } from "../errors.js";
import { buildSummary, noteBuildProblems } from "./build-report.js";
import { buildsSite, givenFlags, portOption } from "./options.js";
import { createProgress } from "./progress.js";
import { colors, note } from "./terminal.js";
import { printable } from "../text.js";

type Options = Pick<BuildOptions, "against" | "changedOnly"> & { port?: number };

export function addDev(program: Command): void {
  buildsSite(program.command("dev"))
    .description("serve the site to this machine, and update it when a spec changes")
    .addOption(portOption())
    .action(run);
}

async function run(
  dir: string | undefined,
  { against, changedOnly, port }: Options,
  command: Command,
): Promise<void> {
  // Only a folder that the command line names must exist: the name may be mistyped.
  if (dir !== undefined && !existsSync(dir)) throw new UsageError(`the spec folder ${dir} does not exist`);
  const { startDev } = await import("../serve/dev.js");
  const progress = createProgress();
  let reported = new Set<string>();
  const address = await startDev({
    ...{ against, changedOnly, port, progress: progress.report },
    loadSettings: () => loadSettings(dir, givenFlags(command)),
    onBuilt(result, specFolder, seconds) {
      const { problems } = result;
      progress.stop();
      // Errors are repeated until they are fixed; a warning is printed once.
      const news = problems.filter(
        (each) => each.severity === "error" || !reported.has(each.file + each.message),
      );
      reported = new Set(problems.map((each) => each.file + each.message));
      noteBuildProblems(news, specFolder);
      note(
        result.formats > 0
          ? buildSummary(result, seconds)
          : `There are no specs to show yet: put a .ksy file in ${printable(specFolder)}.`,
      );
    },
    onFailed(error) {
      progress.stop();
      note(`${colors.red("error")}: ${printable(messageOf(error))}`);
    },
  }).finally(progress.stop);
  console.log(`Watching for changes, and serving at ${address}`);
}
