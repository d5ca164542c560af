import pLimit from "p-limit";
import { Piscina } from "piscina";
import { codeOf, messageOf, UsageError } from "../errors.js";
import { limits } from "../limits.js";
import type { Problem } from "../model/problem.js";
import type { Reply } from "./entry.js";
import { limitWork } from "./work-clock.js";

/** A task ran out of time or memory, or its worker died. The pool stays usable. */
export class TaskLost extends Error {
  /** The loss as an error of the spec that was being worked on. */
  toProblem(file: string): Problem {
    const hint = "Simplify the spec, or split it into specs that import each other.";
    const message = `work on this spec was stopped: ${this.message}`;
    return { severity: "error", rule: "limit", file, line: 1, column: 1, path: "/", message, hint };
  }
}

export interface PoolOptions {
  jobs: number;
  seconds?: number;
  megabytes?: number;
}

/** Nearly all that the compiler allocates dies young, and a small nursery copies too much of it. */
const YOUNG_MEGABYTES = 96;

type Task = (input: never) => unknown;

export interface Pool<Tasks> {
  /** Calls an exported function of the module. Work counts from when the task gets a worker. */
  run<Name extends keyof Tasks & string>(
    name: Name,
    input: Tasks[Name] extends Task ? Parameters<Tasks[Name]>[0] : never,
  ): Promise<Tasks[Name] extends Task ? Awaited<ReturnType<Tasks[Name]>> : never>;
  close(): Promise<void>;
}

/**
 * Runs a module's functions in worker threads, under the limits for untrusted specs. Workers start on
 * first use. `run` rejects with `TaskLost`, except that usage and system errors keep their kind.
 */
export function createPool<Tasks>(module: URL, options: PoolOptions): Pool<Tasks> {
  const { jobs, seconds = limits.specSeconds, megabytes = limits.workerMegabytes } = options;
  const slot = pLimit(jobs);
  let piscina: Piscina | undefined;
  const start = () =>
    new Piscina({
      filename: new URL("entry.js", import.meta.url).href,
      minThreads: 0,
      maxThreads: jobs,
      idleTimeout: Infinity,
      // With atomics a worker sleeps between tasks, which would stall its timers and nested workers.
      atomics: "disabled",
      recordTiming: false,
      resourceLimits: {
        maxOldGenerationSizeMb: megabytes,
        maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
        stackSizeMb: 8,
      },
    }).on("error", () => undefined); // A worker that dies while idle is replaced.

  async function call(name: string, input: unknown): Promise<unknown> {
    const { signal, end } = limitWork(seconds);
    let reply: Reply;
    try {
      reply = (await (piscina ??= start()).run({ module: module.href, name, input }, { signal })) as Reply;
    } catch (error) {
      if (signal.aborted) throw new TaskLost(`it took longer than the limit of ${seconds} s`);
      if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY")
        throw new TaskLost(`it needed more than the limit of ${megabytes} MB of memory`);
      throw new TaskLost(messageOf(error), { cause: error });
    } finally {
      end();
    }
    if ("value" in reply) return reply.value;
    throw reply.code ? Object.assign(new Error(reply.message), reply) : new UsageError(reply.message);
  }

  return {
    run: (name, input) => slot(call, name, input) as never,
    async close() {
      slot.clearQueue();
      await piscina?.destroy();
      piscina = undefined;
    },
  };
}
