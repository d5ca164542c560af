import { precompile } from "../../../compiler/precompile.js";
import type { SpecUnit } from "../../../spec/collection.js";
import { decodeText, encoderOf } from "../../../spec/text.js";
import { sketch } from "../../diff/sketch/index.js";
import type { Fix } from "../rule.js";
import { applyFixes } from "./edits.js";

/** After this many attempts, the fixes of a spec that are still in doubt are left out. */
const MAX_TRIALS = 40;

/** Runs in a worker: a spec's bytes with the fixes that provably keep its meaning; undefined where none does. */
export function fixUnit({ unit, fixes }: { unit: SpecUnit; fixes: Fix[] }): Uint8Array | undefined {
  const [spec, ...imported] = unit;
  const { text: original } = decodeText(spec.bytes);
  const encode = encoderOf(spec.bytes);
  // An unquoted version stops the compiler, so there the model is the one that the YAML alone gives.
  const modelOf = precompile(unit).compiled ? (each: SpecUnit) => precompile(each).compiled : sketch;
  const meaningOf = (bytes: Uint8Array) =>
    JSON.stringify(modelOf([{ ...spec, bytes }, ...imported])?.formats[0], (key, value: unknown) =>
      key === "line" ? undefined : value,
    );
  const meaning = meaningOf(spec.bytes) as string | undefined;
  if (!encode || meaning === undefined) return undefined;

  let text = original;
  const waiting = [fixes];
  for (let trial = 0, some; trial < MAX_TRIALS && (some = waiting.shift()); trial++) {
    const edited = applyFixes(text, some);
    if (edited === text || meaningOf(encode(edited)) === meaning) text = edited;
    else if (some.length > 1) waiting.push(some.slice(0, some.length / 2), some.slice(some.length / 2));
  }
  return text === original ? undefined : encode(text);
}
