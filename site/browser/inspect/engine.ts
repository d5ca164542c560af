import { wrap, type Remote } from "comlink";
import { limits } from "../../../scripts/limits.js";
import type { WorkerApi } from "./worker.js";

/** The worker was ended, and with it whatever had been read. An empty message needs no telling. */
export class Stopped extends Error {}

/** The engine stops itself at its limit and keeps what it read; this is for a worker that cannot. */
const GRACE_SECONDS = 15;

/** A worker that can be cancelled, and is ended if it does not answer in time. */
export class Engine {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private readonly remote = wrap<WorkerApi>(this.worker);
  private readonly waiting = new Set<(reason: Stopped) => void>();
  private stopped: Stopped | undefined;

  constructor() {
    this.worker.addEventListener("error", () => this.stop("The parser could not be started."));
  }

  ask<Answer>(question: (remote: Remote<WorkerApi>) => Promise<Answer>): Promise<Answer> {
    if (this.stopped) return Promise.reject(new Stopped());
    return new Promise((resolve, reject) => {
      const overdue = () => this.stop(`Reading took longer than the limit of ${limits.readSeconds} s.`);
      const timer = setTimeout(overdue, (limits.readSeconds + GRACE_SECONDS) * 1000);
      const abandon = (reason: Stopped) => {
        clearTimeout(timer);
        reject(reason);
      };
      this.waiting.add(abandon);
      question(this.remote)
        .then(resolve, reject)
        .finally(() => {
          clearTimeout(timer);
          this.waiting.delete(abandon);
        });
    });
  }

  stop(reason = ""): void {
    this.stopped ??= new Stopped(reason);
    this.worker.terminate();
    for (const abandon of this.waiting) abandon(this.stopped);
    this.waiting.clear();
  }
}
