/** Seconds by stage. */
export type Times = Record<string, number>;

/** Adds up the time that stages take. */
export class Stopwatch {
  readonly times: Times = {};

  async time<T>(stage: string, work: () => T | Promise<T>): Promise<T> {
    const start = performance.now();
    const result = await work();
    this.add({ [stage]: (performance.now() - start) / 1000 });
    return result;
  }

  add(times: Times): void {
    for (const [stage, seconds] of Object.entries(times))
      this.times[stage] = (this.times[stage] ?? 0) + seconds;
  }
}
