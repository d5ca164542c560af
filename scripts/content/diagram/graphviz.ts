import { types } from "node:util";
import { createContext, runInContext, type Context } from "node:vm";
import { messageOf } from "../../errors.js";
import { limits } from "../../limits.js";
import { workClock } from "../../workers/work-clock.js";
import { startInstance, type Instance } from "./instance.js";

/** An instance that is as good as new. Starting one for each graph would set off full garbage collections. */
let spare: Instance | undefined;
let context: Context | undefined;

/** Even an idle machine gives a thread a little less than all of the time. */
const NEARLY = 0.8;

/**
 * Gives a graph's layout as JSON. Neither a crash nor the state of Graphviz's heap carries over to the next
 * graph. Throws, in a user's words, where it fails or passes a limit.
 */
export async function runDot(
  dot: string,
  { seconds = limits.diagramSeconds, megabytes = limits.diagramMegabytes } = {},
): Promise<string> {
  // Node interrupts by the time of day, so a layout that a busy or paused machine held up gets longer.
  for (let patience = seconds; ; patience *= 2) {
    const instance = spare ?? (await startInstance());
    spare = undefined;
    const start = workClock();
    try {
      const output = withTimeLimit(() => instance.layOut(dot, megabytes * 2 ** 20), patience);
      if (instance.reset()) spare = instance;
      return output;
    } catch (error) {
      let reason = `Graphviz failed: ${messageOf(error)}`;
      if (instance.isOutOfMemory)
        reason = `its layout needed more than the limit of ${megabytes} MB of memory`;
      if (isTimeout(error)) {
        if (workClock() - start < NEARLY * seconds * 1000) continue;
        reason = `its layout took longer than the limit of ${seconds} s`;
      }
      throw new Error(reason, { cause: error });
    }
  }
}

/** That error belongs to the script's context, so it is no instance of this one's Error. */
const isTimeout = (error: unknown) =>
  types.isNativeError(error) && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";

/** Node can interrupt a script, and with it all that the script calls, WebAssembly included. */
function withTimeLimit<T>(work: () => T, seconds: number): T {
  context = Object.assign(context ?? createContext(), { work });
  return runInContext("work()", context, { timeout: Math.ceil(seconds * 1000) }) as T;
}
