import { existsSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { loadSettings } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { givenFlags, portOption } from "./options.js";
import { printable } from "../text.js";

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve a built site to this machine")
    .argument("[out]", "the site's folder (default: dist)")
    .addOption(portOption())
    .option("--config <file>", "settings file that names the folder")
    .action(run);
}

async function run(folder: string | undefined, { port }: { port?: number }, command: Command): Promise<void> {
  const out = folder ?? (await loadSettings(undefined, givenFlags(command))).out;
  if (!existsSync(path.join(out, "index.html")))
    throw new UsageError(`there is no built site in ${out}; run \`ksy-gallery build\` first`);
  const { serveSite } = await import("../serve/server.js");
  const { address } = await serveSite(out, port);
  console.log(`Serving ${printable(out)} at ${address()}`);
}
