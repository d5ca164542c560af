import type { Command } from "commander";
import { givenFlags, paramOption, readsSpecs } from "./options.js";

export function addDump(program: Command): void {
  readsSpecs(program.command("dump"))
    .description("print binary files as JSON")
    .argument("<spec>", "a .ksy file, or a folder of specs for files named <id>.<extension>")
    .argument("<files...>", "files, folders or globs; - is standard input")
    .option("-o, --out <dir>", "write <file>.json there instead of printing")
    .addOption(paramOption())
    .option("--pretty", "indent the JSON")
    .option("--no-limits", "lift the limits on time, values and unpacked size, for a file that you trust")
    .action(async (spec: string, files: string[], options, command: Command) => {
      const { runDump } = await import("./dump-files.js");
      if (!(await runDump(spec, files, options, givenFlags(command)))) process.exitCode = 1;
    });
}
