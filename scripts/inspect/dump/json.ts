import type { Reading } from "../reading.js";
import { JsonWriter } from "./json-writer.js";
import { walk, type Outcome } from "./walk.js";

/** Streams a file's whole value as JSON. `write` must be done with a chunk when it returns. */
export function writeJson(reading: Reading, write: (chunk: Uint8Array) => void, isPretty: boolean): Outcome {
  const writer = new JsonWriter((chunk) => reading.budget.offTheClock(() => write(chunk)), isPretty);
  const outcome = walk(reading, writer);
  writer.finish();
  return outcome;
}
