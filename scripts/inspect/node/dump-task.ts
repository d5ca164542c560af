import { randomUUID } from "node:crypto";
import { closeSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import path from "node:path";
import { makeFolder, rename } from "../../disk.js";
import { codeOf, UsageError } from "../../errors.js";
import { limits } from "../../limits.js";
import { workClock } from "../../workers/work-clock.js";
import { writeJson } from "../dump/json.js";
import type { Outcome } from "../dump/walk.js";
import { Reading } from "../reading.js";
import { isMemoryLow, loadProgram } from "./load.js";

export interface DumpTask {
  source: string;
  params: unknown[];
  /** `-` is standard input. */
  file: string;
  /** Without it the JSON goes to standard output. */
  out: string | undefined;
  isPretty: boolean;
  isUnlimited: boolean;
}

const [STDIN, STDOUT] = [0, 1];

/** Writes one file's value as JSON, in a worker. */
export function dumpFile({ source, params, file, out, isPretty, isUnlimited }: DumpTask): Outcome {
  const bytes = readInput(file);
  const seconds = limits.readSeconds + (bytes.length / 2 ** 20) * limits.dumpSecondsPerMegabyte;
  const reading = new Reading(loadProgram(source), bytes, {
    params,
    seconds,
    clock: workClock,
    isUnlimited,
    isMemoryLow,
  });
  const writeTo = (descriptor: number) =>
    writeJson(reading, (chunk) => writeAll(descriptor, chunk), isPretty);
  return out === undefined ? writeTo(STDOUT) : replaceFile(out, writeTo);
}

function readInput(file: string): Uint8Array {
  try {
    return readFileSync(file === "-" ? STDIN : file);
  } catch (error) {
    throw codeOf(error) === "ERR_FS_FILE_TOO_LARGE"
      ? new UsageError(`${file} is larger than the limit of 2 GiB`)
      : error;
  }
}

/** An earlier result stays whole until the new one is. */
function replaceFile<Result>(file: string, write: (descriptor: number) => Result): Result {
  // The name of the file may already be as long as the disk allows.
  const draft = path.join(path.dirname(file), `${randomUUID()}.tmp`);
  makeFolder(path.dirname(file));
  const descriptor = openSync(draft, "w");
  try {
    let result: Result;
    try {
      result = write(descriptor);
    } finally {
      closeSync(descriptor);
    }
    rename(draft, file);
    return result;
  } finally {
    rmSync(draft, { force: true });
  }
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Waits for a slow reader instead of queueing output, which is what keeps the JSON out of memory. */
function writeAll(descriptor: number, chunk: Uint8Array): void {
  for (let written = 0, refusals = 0; written < chunk.length;) {
    try {
      written += writeSync(descriptor, chunk, written);
      refusals = 0;
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, Math.min(0.05 * 2 ** refusals++, 20));
    }
  }
}
