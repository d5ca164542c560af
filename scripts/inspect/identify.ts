import { limits } from "../limits.js";
import type { Format, SignaturePart } from "../model/format.js";
import { compareText } from "../model/problem.js";
import { walk } from "./dump/walk.js";
import { hasExtension } from "./file-names.js";
import { hexPair } from "./preview.js";
import type { Program } from "./program.js";
import { Reading } from "./reading.js";

export type Candidate = Pick<Format, "id" | "extensions" | "signature">;

/** What speaks for a file being of some format. */
export interface Match<Known extends Candidate = Candidate> {
  format: Known;
  /** How many bytes of the format's signature the file has, from the first part on, and how many there are. */
  signature: { found: number; of: number };
  hasExtension: boolean;
  /** `unfinished` where the trial met no fault before it had to stop. */
  trial: "parses" | "unfinished" | "fails";
}

/** The likeliest formats are tried; each costs a download. */
const TRIALS = 12;
// In bytes of signature. An extension and a lucky parse together do not outweigh a two-byte magic that parses.
const EXTENSION_WEIGHT = 1.5;
const MIN_PARTIAL_WEIGHT = 3;
const TRIAL_WEIGHT = { parses: 2, unfinished: 1, fails: 0 };

/** Ranks the formats that a file may be in, best first. `load` gives undefined for one that cannot be run. */
export async function identify<Known extends Candidate>(
  file: { name: string; bytes: Uint8Array },
  formats: Known[],
  load: (format: Known) => Promise<Program | undefined>,
): Promise<Match<Known>[]> {
  const likely = formats
    .map((format) => {
      const found = signatureIn(file.bytes, format.signature);
      const isNamed = hasExtension(file.name, format.extensions);
      const parts = format.signature;
      const signature = { found: bytesIn(found), of: bytesIn(parts.map(({ values }) => values[0] ?? "")) };
      const weight = weightOf(found, parts) + (isNamed ? EXTENSION_WEIGHT : 0);
      return { format, signature, hasExtension: isNamed, weight };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight || compareText(a.format.id, b.format.id))
    .slice(0, TRIALS);

  const tried = await Promise.all(
    likely.map(async ({ weight, ...match }) => {
      const program = await load(match.format);
      if (!program) return [];
      const { trial, values } = tryParse(program, file.bytes);
      return { match: { ...match, trial }, score: weight + TRIAL_WEIGHT[trial], values };
    }),
  );
  // Of two formats that fit equally, such as a container and one built on it, one says more about the file.
  return tried
    .flat()
    .sort((a, b) => b.score - a.score || b.values - a.values)
    .map(({ match }) => match);
}

const bytesIn = (values: string[]) => values.join("").length / 2;

/** The file's value for each part of a signature, up to the first that it lacks. */
function signatureIn(bytes: Uint8Array, signature: SignaturePart[]): string[] {
  const found: string[] = [];
  for (const { offset, values } of signature) {
    const actual = Array.from(bytes.subarray(offset, offset + bytesIn(values.slice(0, 1))), hexPair).join("");
    if (!values.includes(actual)) break;
    found.push(actual);
  }
  return found;
}

/** Zeros are in most files, and a part with many accepted values is easily met, so both count for less. */
function weightOf(found: string[], signature: SignaturePart[]): number {
  const weight = found.reduce((sum, value, part) => {
    const telling = (value.match(/../g) ?? []).filter((pair) => pair !== "00").length;
    const choices = signature[part]?.values.length ?? 1;
    const zeros = Math.min(value.length / 2 - telling, 4);
    return sum + Math.max(telling + zeros / 8 - Math.log2(choices) / 8, 1 / 8);
  }, 0);
  if (found.length === signature.length) return weight;
  // A cut or damaged file keeps the start of its signature, but so may a file of a related format.
  return weight >= MIN_PARTIAL_WEIGHT ? weight / 2 : 0;
}

function tryParse(program: Program, bytes: Uint8Array): { trial: Match["trial"]; values: number } {
  const reading = new Reading(program, bytes, {
    seconds: limits.trialSeconds,
    maxValues: limits.trialValues,
  });
  let values = 0;
  const ignore = () => undefined;
  const { failures } = walk(reading, { open: ignore, key: ignore, close: ignore, scalar: () => values++ });
  if (failures.length === 0) return { trial: "parses", values };
  const isBlameless = failures.every(({ kind }) => kind === "limit" || kind === "unsupported");
  return { trial: isBlameless ? "unfinished" : "fails", values };
}
