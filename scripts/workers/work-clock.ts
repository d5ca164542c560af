import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const SHARED_NAME = "ksy-gallery running tasks";

/** How many tasks all pools are running. Workers inherit this memory from the main thread. */
const running = (getEnvironmentData(SHARED_NAME) ?? new Int32Array(new SharedArrayBuffer(4))) as Int32Array;
setEnvironmentData(SHARED_NAME, running);

/** Records that a task has started (1) or ended (-1). */
function countTask(change: 1 | -1): void {
  workClock();
  Atomics.add(running, 0, change);
}

function read(): { wall: number; processor: number } {
  const { user, system } = process.cpuUsage();
  return { wall: performance.now(), processor: (user + system) / 1000 };
}

let last = read();
let worked = 0;

/**
 * Milliseconds of work on one task: a clock that stands while the process is paused, and slows on a busy
 * machine. Node 20 cannot tell a thread's processor time, so each task gets an equal share of the process's.
 */
export function workClock(): number {
  const now = read();
  const share = (now.processor - last.processor) / Math.max(1, Atomics.load(running, 0));
  worked += Math.min(share, now.wall - last.wall);
  last = now;
  return worked;
}

const TICK_MS = 100;
/** A task that waits for ever does no work, but must end too. A paused process has no ticks. */
const LEAST_PER_TICK_MS = TICK_MS / 50;

/** Like `AbortSignal.timeout`, for a task's work. Call `end` when the task does. */
export function limitWork(seconds: number): { signal: AbortSignal; end: () => void } {
  const controller = new AbortController();
  countTask(1);
  const start = workClock();
  let ticks = 0;
  const timer = setInterval(() => {
    if (Math.max(workClock() - start, ++ticks * LEAST_PER_TICK_MS) > seconds * 1000) controller.abort();
  }, TICK_MS).unref();
  return {
    signal: controller.signal,
    end() {
      clearInterval(timer);
      countTask(-1);
    },
  };
}
