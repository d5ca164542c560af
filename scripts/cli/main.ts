#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import { hasLostBytes } from "../disk.js";
import { codeOf, messageOf, UsageError } from "../errors.js";
import { packageRoot } from "../paths.js";
import { addBuild } from "./build.js";
import { addDev } from "./dev.js";
import { addServe } from "./serve.js";
import { addCompile } from "./compile.js";
import { addCheck } from "./check.js";
import { addDiff } from "./diff.js";
import { addInit } from "./init.js";
import { addVerify } from "./verify.js";
import { addDump } from "./dump.js";
import { addExample } from "./example.js";
import { colors, note } from "./terminal.js";
import { printable } from "../text.js";

const { version } = JSON.parse(readFileSync(path.join(packageRoot, "package.json"), "utf8")) as {
  version: string;
};

const program = new Command("ksy-gallery")
  .description("Turns a folder of Kaitai Struct specs into a static site with working parsers.")
  .version(version)
  .configureOutput({ outputError: (text) => note(printable(text.trim())) })
  .exitOverride();

// Each command imports its heavy modules only when it runs, to keep start-up short.
addBuild(program);
addDev(program);
addServe(program);
addCompile(program);
addDump(program);
addExample(program);
addVerify(program);
addInit(program);
addDiff(program);
addCheck(program);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? undefined : 2));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (!(error instanceof CommanderError)) note(`${colors.red("error")}: ${printable(explain(error))}`);
  if (process.env.KSY_GALLERY_DEBUG) console.error(error);
}

function explain(error: unknown): string {
  if (codeOf(error) === "ENOSPC") return `the disk is full (${messageOf(error)})`;
  if (hasLostBytes(messageOf(error)) && /ENOENT|does not exist/.test(messageOf(error)))
    return `${messageOf(error)} (a name in that path is not UTF-8, so rename it)`;
  if (error instanceof UsageError || codeOf(error)?.match(/^E[A-Z]+$/)) return messageOf(error);
  return `${messageOf(error)} (this is a bug; KSY_GALLERY_DEBUG=1 shows where)`;
}
