import { hexPairs } from "../preview.js";
import type { Reading } from "../reading.js";
import { walk, type Outcome, type Scalar, type ValueSink } from "./walk.js";

/** What `dump` prints, as data: an integer beyond 2^53 is a bigint. */
export type Value = Exclude<Scalar, Uint8Array> | Value[] | { [id: string]: Value };

/** Builds a file's whole value in memory. `isMarked` is explained at `ValueSink`. */
export function wholeValue(reading: Reading, { isMarked = false } = {}): Outcome & { value: Value } {
  const result: Value[] = [];
  const open: (Value[] | Record<string, Value>)[] = [];
  let name = "";
  const add = (value: Value) => {
    const holder = open.at(-1) ?? result;
    if (Array.isArray(holder)) holder.push(value);
    else holder[name] = value;
  };
  const sink: ValueSink = {
    open(isArray) {
      const holder = isArray ? [] : {};
      add(holder);
      open.push(holder);
    },
    key: (key) => (name = key),
    scalar: (value) => add(value instanceof Uint8Array ? hexPairs(value) : value),
    close: () => open.pop(),
    isMarked,
  };
  return { ...walk(reading, sink), value: result[0] ?? null };
}
