import { limits } from "../../limits.js";
import { ReadError } from "../failure.js";

export interface Allowance {
  seconds: number;
  /** What counts those seconds, in milliseconds. A browser has only the time of day. */
  clock?: () => number;
  /** A ceiling on values, however large the file is. */
  maxValues?: number;
  /** Lifts the limits that a trusted file may exceed. */
  isUnlimited?: boolean;
  isMemoryLow?: () => boolean;
}

const VALUES_BETWEEN_CHECKS = 1024;
const CHECKS_BETWEEN_MEMORY_CHECKS = 64;

/** The error for a limit; `{}` in the message stands for its figure. */
export const limitError = (message: string, limit: number): ReadError =>
  new ReadError("limit", message.replace("{}", `the limit of ${Math.round(limit).toLocaleString("en")}`));

/** What reading one file may cost. The limits grow with the data, so only absurd demands meet them. */
export class Budget {
  /** Nothing more can be read until `renew`. */
  isSpent = false;
  readonly emptyItems: number;
  private credit = 0;
  private granted = 0;
  private checks = 0;
  private processedBytes = 0;
  private deadline = 0;

  constructor(
    private readonly fileBytes: number,
    private readonly allowance: Allowance,
  ) {
    this.emptyItems = allowance.isUnlimited ? Infinity : limits.emptyItems;
    this.renew();
  }

  /** Starts the count of values and the clock afresh. */
  renew(): void {
    this.isSpent = false;
    this.credit = this.granted = 0;
    this.deadline = this.now() + this.allowance.seconds * 1000;
  }

  /** Runs something that the clock does not count, such as waiting for a reader of the output. */
  offTheClock(work: () => void): void {
    const start = this.now();
    work();
    this.deadline += this.now() - start;
  }

  spend(values: number): void {
    if ((this.credit -= values) < 0) this.check();
  }

  /** Counts the output of a `process`, before it is kept. */
  spendProcessed(bytes: number): void {
    const limit = limits.processedBytes + limits.processedBytesPerByte * this.fileBytes;
    if (this.processedBytes + bytes > limit && !this.allowance.isUnlimited)
      throw limitError("the processed data is larger than {} MiB", limit / 2 ** 20);
    this.processedBytes += bytes;
  }

  private now(): number {
    return this.allowance.clock?.() ?? performance.now();
  }

  private check(): void {
    const error = this.exceeded();
    if (error) {
      this.isSpent = true;
      throw error;
    }
    this.granted += VALUES_BETWEEN_CHECKS - this.credit;
    this.credit = VALUES_BETWEEN_CHECKS;
  }

  private exceeded(): ReadError | undefined {
    const { seconds, maxValues = Infinity, isUnlimited, isMemoryLow } = this.allowance;
    if (++this.checks % CHECKS_BETWEEN_MEMORY_CHECKS === 0 && isMemoryLow?.())
      return new ReadError("limit", "the values need more than the limit of memory");
    if (isUnlimited) return undefined;
    const values = Math.min(
      maxValues,
      limits.values + limits.valuesPerByte * (this.fileBytes + this.processedBytes),
    );
    if (this.granted - this.credit > values) return limitError("there are more values than {}", values);
    return this.now() > this.deadline ? limitError("reading took longer than {} s", seconds) : undefined;
  }
}
