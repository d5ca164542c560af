import path from "node:path";
import { limits } from "../../limits.js";
import type { Target } from "../../model/target.js";
import type { Bundle, Reader } from "../../targets/toolchain.js";
import { withMemoryLimit, type Command } from "../../workers/shell.js";
import { describe, tidy, type Session } from "../checkers.js";
import { buildReaders } from "./batches.js";
import { parsePrinted, type Printed } from "./printed.js";

/** A file for one parser to read. A reader gets a line for each: the format, the guide and the path, with tabs. */
export interface ReadJob {
  bundle: Bundle;
  path: string;
  guide: string;
}

/** Has each job's parser print its values. A parser that cannot be built counts as a crash on each of its files. */
export async function readValues<Job extends ReadJob>(
  session: Session,
  target: Target,
  reader: Reader,
  jobs: Job[],
): Promise<Map<Job, Printed>> {
  const results = new Map<Job, Printed>();
  const run = async (command: Command, waiting: Job[]): Promise<void> => {
    const [first] = waiting;
    if (!first) return;
    const outcome = await session.shell.run({
      ...command,
      args: withMemoryLimit(command.args),
      input: waiting.map((job) => `${job.bundle.format}\t${job.guide}\t${path.resolve(job.path)}\n`).join(""),
      seconds: limits.exampleSeconds + waiting.length / 10,
    });
    const lines = outcome.stdout.split(/\r?\n/);
    const broken = lines.pop() ?? "";
    const finished = waiting.slice(0, lines.length);
    finished.forEach((job, index) => results.set(job, parsePrinted(lines[index] ?? "")));
    // The limits are for one file, so a job is blamed only in a run that began with it.
    if (finished.length === 0)
      results.set(first, parsePrinted(broken, describe(session, { ...outcome, stdout: "" })));
    return run(command, waiting.slice(Math.max(finished.length, 1)));
  };
  const built = await buildReaders(session, target, reader, [...new Set(jobs.map(({ bundle }) => bundle))]);
  await Promise.all(
    built.map(async (each) => {
      const own = jobs.filter(({ bundle }) => each.bundles.includes(bundle));
      if (each.error === undefined) await run({ cwd: each.batch.folder, ...reader.run(each.batch) }, own);
      else for (const job of own) results.set(job, parsePrinted("", each.error));
    }),
  );
  for (const { failure } of results.values()) if (failure) failure.message = tidy(session, failure.message);
  return results;
}
