import { expect } from "vitest";
import { writeJson } from "../../scripts/inspect/dump/json.ts";
import { loadProgram } from "../../scripts/inspect/node/load.ts";
import { scriptOf } from "../../scripts/inspect/node/script.ts";
import { Reading } from "../../scripts/inspect/reading.ts";
import { precompileFiles } from "./specs.js";

/** Bytes written as hex, with any spacing. */
export const hex = (text) => new Uint8Array(Buffer.from(text.replace(/\s/g, ""), "hex"));

/** The engine's program for a precompiled spec that must be runnable. */
export function programFrom({ problems, compiled }) {
  if (!compiled) throw new Error(JSON.stringify(problems, null, 2));
  const { source, obstacle } = scriptOf(compiled);
  if (obstacle) throw new Error(obstacle);
  return loadProgram(source);
}

/** The program of a little-endian spec with the id `main`; `body` follows its `meta`. */
export const programOf = (body, others = {}) =>
  programFrom(precompileFiles({ "main.ksy": `meta:\n  id: main\n  endian: le\n${body}`, ...others }));

/** Parses JSON, with a bigint for each integer that a number would round. */
export function parseExactly(json) {
  const isLarge = (token) => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  const marked = json.replace(/"(?:\\.|[^"\\])*"|[-\d][\d.e+-]*/g, (token) =>
    isLarge(token) ? `{"$big":"${token}"}` : token,
  );
  return JSON.parse(marked, (_, value) => (value?.$big ? BigInt(value.$big) : value));
}

/** What `dump` prints for some bytes, as text and as a value, with its failures. */
export function dumpOf(program, bytes, { isPretty = false, ...options } = {}) {
  const chunks = [];
  const reading = new Reading(program, bytes, { seconds: 600, ...options });
  const outcome = writeJson(reading, (chunk) => chunks.push(chunk.slice()), isPretty);
  const json = Buffer.concat(chunks).toString();
  return {
    ...outcome,
    json,
    chunks,
    get value() {
      return parseExactly(json);
    },
  };
}

/** The value of some bytes, given as they are or in hex, that must parse. */
export const valueOf = (body, bytes, others) => {
  const { value, failures } = dumpOf(programOf(body, others), typeof bytes === "string" ? hex(bytes) : bytes);
  expect(failures).toEqual([]);
  return value;
};
