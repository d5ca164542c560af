import { codeOf, messageOf, UsageError } from "../errors.js";

/** An error of the usage or the machine comes back as data, since a thrown one loses its class. */
export type Reply = { value: unknown } | { message: string; code: string | undefined };

/** What every worker thread runs: one exported function of one module. */
export default async function callTask(task: {
  module: string;
  name: string;
  input: unknown;
}): Promise<Reply> {
  const tasks = (await import(task.module)) as Record<string, (input: unknown) => unknown>;
  try {
    const run = tasks[task.name];
    if (!run) throw new Error(`${task.module} has no task ${task.name}`);
    return { value: await run(task.input) };
  } catch (error) {
    if (error instanceof UsageError || /^E[A-Z]+$/.test(codeOf(error) ?? ""))
      return { message: messageOf(error), code: codeOf(error) };
    throw error;
  }
}
