import path from "node:path";
import type { Flags } from "../config/settings.js";
import { codeOf } from "../errors.js";
import { describeFailure } from "../inspect/failure.js";
import { lacksParams } from "../inspect/needs.js";
import type * as compileTask from "../inspect/node/compile-task.js";
import type * as dumpTask from "../inspect/node/dump-task.js";
import { outputNamer } from "../inspect/node/inputs.js";
import { planDump } from "../inspect/node/plan.js";
import { limits } from "../limits.js";
import { isError } from "../model/problem.js";
import type { SpecUnit } from "../spec/collection.js";
import { count } from "../text.js";
import { createPool, TaskLost, type Pool } from "../workers/pool.js";
import { argumentsFor } from "../inspect/node/arguments.js";
import { colors, note, noteProblems } from "./terminal.js";
import { printable } from "../text.js";

export interface DumpOptions {
  out?: string;
  pretty?: boolean;
  param?: Map<string, string>;
  limits: boolean;
}

/** The engine keeps its own time, which leaves out waiting for a pager. This is the longest timer there is. */
const UNTIMED_SECONDS = 2_000_000;

const taskModule = (name: string) => new URL(`../inspect/node/${name}.js`, import.meta.url);

function report(file: string, severity: "error" | "warning", message: string): void {
  const paint = severity === "error" ? colors.red : colors.yellow;
  note(`${printable(file)}: ${paint(severity)}: ${printable(message)}`);
}

/** Runs `dump`, and says whether every file was read in full. */
export async function runDump(
  spec: string,
  patterns: string[],
  options: DumpOptions,
  flags: Flags,
): Promise<boolean> {
  const { dir, jobs, unpaired } = await planDump(spec, patterns, flags);
  for (const { file, isFromFolder } of unpaired)
    report(file, isFromFolder ? "warning" : "error", "skipped: no spec is for a file of this name");
  let isWhole = unpaired.every(({ isFromFolder }) => isFromFolder);

  const outputOf =
    options.out === undefined
      ? undefined
      : outputNamer(
          jobs.flatMap(({ files }) => files),
          options.out,
        );
  const compiler = createPool<typeof compileTask>(taskModule("compile-task"), { jobs: 1 });
  const room = { jobs: 1, seconds: UNTIMED_SECONDS, megabytes: limits.dumpMegabytes };
  const dumper = createPool<typeof dumpTask>(taskModule("dump-task"), room);
  try {
    for (const { unit, files } of jobs) {
      const script = await compile(compiler, unit, dir);
      const ready = script && prepare(script, path.join(dir, unit[0].file), options, jobs.length === 1);
      if (!ready) isWhole = false;
      else {
        for (const file of files) {
          const task = {
            ...ready,
            file,
            out: outputOf?.(file),
            isPretty: Boolean(options.pretty),
            isUnlimited: !options.limits,
          };
          if (!(await dump(dumper, task))) isWhole = false;
        }
      }
    }
  } catch (error) {
    // A reader such as `head` may close the pipe early.
    if (codeOf(error) !== "EPIPE") throw error;
  } finally {
    await Promise.all([compiler.close(), dumper.close()]);
  }
  return isWhole;
}

type Script = NonNullable<compileTask.CompiledForDump["script"]>;

/** What each file of a spec is read with; undefined, once reported, where the spec cannot be run. */
function prepare(script: Script, spec: string, { param = new Map() }: DumpOptions, isAlone: boolean) {
  if (script.source === undefined) return void report(spec, "error", script.obstacle);
  const params = argumentsFor(script.params, param, isAlone);
  const missing = script.params.flatMap(({ id }) => (param.has(id) ? [] : id));
  if (missing.length > 0)
    return void report(spec, "error", `${lacksParams(missing)}; give each as --param NAME=VALUE.`);
  for (const gap of script.gaps) report(spec, "warning", gap);
  return { source: script.source, params };
}

async function compile(
  pool: Pool<typeof compileTask>,
  unit: SpecUnit,
  dir: string,
): Promise<Script | undefined> {
  try {
    const { problems, script } = await pool.run("compileForDump", unit);
    noteProblems(problems.filter(isError), dir);
    return script;
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    noteProblems([error.toProblem(unit[0].file)], dir);
    return undefined;
  }
}

async function dump(pool: Pool<typeof dumpTask>, task: dumpTask.DumpTask): Promise<boolean> {
  try {
    const { failures, failureCount } = await pool.run("dumpFile", task);
    for (const failure of failures) report(task.file, "error", describeFailure(failure));
    if (failureCount > failures.length)
      report(task.file, "error", `and ${count(failureCount - failures.length, "more failure")}`);
    if (task.out !== undefined) console.log(printable(task.out));
    return failureCount === 0;
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    report(task.file, "error", `reading was stopped: ${error.message}`);
    return false;
  }
}
