import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { limits } from "../../limits.js";
import { workClock } from "../../workers/work-clock.js";
import { wholeValue, type Value } from "../dump/value.js";
import { walk, type Outcome, type ValueSink } from "../dump/walk.js";
import { lacksParams } from "../needs.js";
import { parseParams, plausibleParams } from "../params.js";
import type { Program } from "../program.js";
import { Reading, type ReadOptions } from "../reading.js";
import { isMemoryLow, loadProgram } from "./load.js";
import { scriptOf } from "./script.js";

export { describeFailure, type Failure } from "../failure.js";
export type { Value };

/** Runs one format over files. Neither call throws, whatever the bytes. */
export interface SampleReader {
  /** Reads every field and instance, and keeps only the failures. */
  check(bytes: Uint8Array): Outcome;
  /** Also gives the value, in the shape that `dump` prints. */
  read(bytes: Uint8Array): Outcome & { value: Value };
  /** Starts a reading that keeps the place of each value. */
  open(bytes: Uint8Array): Reading;
  program: Program;
}

const ignore = () => undefined;
const NOWHERE: ValueSink = { open: ignore, key: ignore, scalar: ignore, close: ignore };

/** Starts reading a sample, within the limits for samples. */
export function readSample(
  program: Program,
  bytes: Uint8Array,
  options: Pick<ReadOptions, "withRanges" | "params" | "isStrict"> = {},
): Reading {
  const allowance = { seconds: limits.readSeconds, maxValues: limits.sampleValues, isMemoryLow };
  return new Reading(program, bytes, { ...allowance, clock: workClock, ...options });
}

/** Reads the rest of a file, instances included, for its failures. */
export const failuresOf = (reading: Reading): Outcome => walk(reading, NOWHERE);

/** Prepares a format to be run over samples, or gives a sentence on why it cannot be. Generated examples have plausible params. */
export function sampleReader(
  compiled: Precompiled,
  { isGenerated = false } = {},
): SampleReader | { obstacle: string } {
  const { source, obstacle } = scriptOf(compiled);
  if (source === undefined) return { obstacle };
  const program = loadProgram(source);
  const ids = program.schema.params.map(({ id }) => id);
  if (ids.length > 0 && !isGenerated)
    return { obstacle: `${lacksParams(ids)}, which a sample does not give.` };
  const params = parseParams(program.schema.params, plausibleParams(compiled.formats));
  return {
    check: (bytes) => failuresOf(readSample(program, bytes, { params })),
    read: (bytes) => wholeValue(readSample(program, bytes, { params })),
    open: (bytes) => readSample(program, bytes, { params, withRanges: true }),
    program,
  };
}
