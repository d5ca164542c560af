import { wholeValue, type Value } from "../../inspect/dump/value.js";
import { describeFailure } from "../../inspect/failure.js";
import type { Reading } from "../../inspect/reading.js";

export type Struct = Record<string, Value>;

/** What every parser must make of one file. */
export interface Expectation {
  /** As `dump` gives it, but with an enum's name under `$name`, and only the members that `guide` asks for. */
  value: Value;
  /**
   * A digit for each named member that a reader comes to, in order: 1 to print it, 0 to leave it out. The
   * last digit stands for all further ones. It keeps readers out of cycles, and away from failing instances.
   */
  guide: string;
  /** Set where the `seq` fields cannot be read, so that the parser must fail too. */
  refusal?: string;
}

export const isStruct = (value: Value | undefined): value is Struct =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Reads a whole file with the engine of `dump`. Undefined where the engine cannot tell what the file means. */
export function expectationOf(reading: Reading): Expectation | undefined {
  const { isRefused } = reading;
  const { value, failures } = wholeValue(reading, { isMarked: true });
  if (failures.some(({ kind }) => kind === "limit" || kind === "unsupported")) return undefined;
  if (isRefused && failures[0]) return { value: null, guide: "0", refusal: describeFailure(failures[0]) };
  const guide: string[] = [];
  const prune = (each: Value): Value => {
    if (Array.isArray(each)) return each.map(prune);
    if (!isStruct(each) || "$name" in each) return each;
    const named = Object.entries(each).filter(([id]) => !id.startsWith("_"));
    return Object.fromEntries(
      named.flatMap(([id, member]) => {
        const isWanted = !isMarker(member);
        guide.push(isWanted ? "1" : "0");
        return isWanted ? [[id, prune(member)]] : [];
      }),
    );
  };
  return { value: prune(value), guide: `${guide.join("")}0` };
}

/** A cycle, a stream, a failure or a half-read structure, or an array with one among its items. */
const isMarker = (value: Value): boolean =>
  Array.isArray(value)
    ? value.some(isMarker)
    : isStruct(value) && ["$ref", "$stream", "$error", "$stopped"].some((key) => key in value);
