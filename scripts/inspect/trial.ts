import { limits } from "../limits.js";
import { markOf } from "../model/marks.js";
import { walk, type Scalar } from "./dump/walk.js";
import type { Failure } from "./failure.js";
import type { Program } from "./program.js";
import { Reading } from "./reading.js";
import type { Integer } from "./runtime/integers.js";
import { stoppedAt } from "./runtime/struct.js";

/** What came of reading a file with one format. */
export interface Trial {
  /** `partly` where only instances failed; `unfinished` where it met no fault before it had to stop. */
  outcome: "parses" | "partly" | "unfinished" | "fails";
  failure?: Failure;
  values: number;
  /** How many of the marks that were sought it read as values. */
  marks: number;
}

/** A format that reads no more than this has not got anywhere. */
const FEW_VALUES = 2;

export function tryParse(program: Program, bytes: Uint8Array, sought: string[]): Trial {
  const reading = new Reading(program, bytes, {
    seconds: limits.trialSeconds,
    maxValues: limits.trialValues,
  });
  const met = new Set<string>();
  let [values, depth, errorDepth] = [0, 0, Infinity];
  const { failures } = walk(reading, {
    open: () => depth++,
    key: (name) => void (name === "$error" && (errorDepth = depth)),
    close: () => void (--depth < errorDepth && (errorDepth = Infinity)),
    scalar(value) {
      if (value === null || errorDepth < Infinity) return;
      values++;
      const mark = sought.length > 0 ? asMark(value) : "";
      if (sought.includes(mark)) met.add(mark);
    },
  });
  const marks = namesAnotherKind(reading) ? 0 : met.size;
  const failure = failures.find(({ kind }) => kind !== "limit" && kind !== "unsupported");
  if (!failure) return { outcome: failures.length === 0 ? "parses" : "unfinished", values, marks };
  const stopped = stoppedAt(reading.root);
  const isRefused = reading.rootFailure !== undefined || stopped !== undefined || values <= FEW_VALUES;
  return { outcome: isRefused ? "fails" : "partly", failure, values, marks };
}

function asMark(value: Scalar): string {
  if (typeof value === "string" || value instanceof Uint8Array)
    return value.length > 16 ? "" : markOf(typeof value === "string" ? value : String.fromCharCode(...value));
  return typeof value === "bigint" || Number.isInteger(value) ? markOf(value as Integer) : "";
}

/** A top-level enum has a magic number that is none of its members: this is another format in the same container. */
function namesAnotherKind(reading: Reading): boolean {
  return reading.root._type.members.some((member) => {
    const value = member.enum === undefined ? undefined : reading.valueOf(reading.root, member);
    return typeof value === "number" && value >= 2 ** 24 && !reading.enumMember(member.enum ?? "", value);
  });
}
