import { setTimeout as sleep } from "node:timers/promises";

/** Runs a job soon after it is requested, never twice at once. Requests made meanwhile lead to one more run. */
export class Repeater {
  private isWanted = false;
  private isBusy = false;

  constructor(
    private readonly delayMs: number,
    private readonly job: () => Promise<unknown>,
    private readonly onError: (error: unknown) => void,
  ) {}

  request(): void {
    this.isWanted = true;
    if (this.isBusy) return;
    void this.hold(async () => {
      await sleep(this.delayMs);
      this.isWanted = false;
      await this.job().catch(this.onError);
    });
  }

  /** Holds requests back while `work` runs, and for good if it fails. */
  async hold(work: () => Promise<void>): Promise<void> {
    this.isBusy = true;
    await work();
    this.isBusy = false;
    if (this.isWanted) this.request();
  }
}
