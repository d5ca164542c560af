import type { FormatSummary } from "../model/built.js";
import type { SignaturePart } from "../model/format.js";
import { reversedMark } from "../model/marks.js";
import { compareText } from "../model/problem.js";
import type { Failure } from "./failure.js";
import { hasExtension } from "./file-names.js";
import { hexPair, hexPairs } from "./preview.js";
import type { Program } from "./program.js";
import { tryParse, type Trial } from "./trial.js";

export type Candidate = Pick<FormatSummary, "id" | "extensions" | "signature" | "marks">;

/** What speaks for a file being of some format. */
export interface Match<Known extends Candidate = Candidate> {
  format: Known;
  /** How many bytes of the format's signature the file has, from the first part on, and how many there are. */
  signature: { found: number; of: number };
  /** How many of the format's marks it read from the file's start. */
  marks: number;
  hasExtension: boolean;
  trial: Trial["outcome"];
  /** The first fault that the trial met. */
  failure?: Failure | undefined;
}

/** The likeliest formats are tried; each costs a download. */
const TRIALS = 12;
const MARKED_BYTES = 64;
// In bytes of signature. An extension and a lucky parse together do not outweigh a two-byte magic that parses.
const EXTENSION_WEIGHT = 1.5;
const MIN_PARTIAL_WEIGHT = 3;
/** Formats in one container share a start of four bytes or so; a longer one belongs to a single format. */
const MIN_OWN_WEIGHT = 6;
const TRIAL_WEIGHT = { parses: 2, partly: 1, unfinished: 1, fails: 0 };
const weightOfMarks = (count: number) => Math.min(count, 2) * 3;

/** Ranks the formats that a file may be in, best first. `load` gives undefined for one that cannot be run. */
export async function identify<Known extends Candidate>(
  file: { name: string; bytes: Uint8Array },
  formats: Known[],
  load: (format: Known) => Promise<Program | undefined>,
): Promise<Match<Known>[]> {
  const start = hexPairs(file.bytes.subarray(0, MARKED_BYTES));
  const isInStart = (mark: string) => start.includes(mark.replace(/..(?!$)/g, "$& "));
  const likely = formats
    .map((format) => {
      const found = signatureIn(file.bytes, format.signature);
      const isNamed = hasExtension(file.name, format.extensions);
      const parts = format.signature;
      const signature = { found: bytesIn(found), of: bytesIn(parts.map(({ values }) => values[0] ?? "")) };
      const sought = format.marks.filter((mark) => isInStart(mark) || isInStart(reversedMark(mark)));
      const weight = signatureWeight(found, parts, file.bytes.length) + (isNamed ? EXTENSION_WEIGHT : 0);
      return {
        format,
        signature,
        hasExtension: isNamed,
        sought,
        weight,
        hope: weight + weightOfMarks(sought.length),
      };
    })
    .filter(({ hope }) => hope > 0)
    .sort((a, b) => b.hope - a.hope || compareText(a.format.id, b.format.id))
    .slice(0, TRIALS);

  const tried = await Promise.all(
    likely.map(async ({ format, signature, hasExtension, sought, weight }) => {
      const program = await load(format);
      if (!program) return [];
      const { outcome, failure, values, marks } = tryParse(program, file.bytes, sought);
      const match = { format, signature, marks, hasExtension, trial: outcome, failure };
      const evidence = weight + weightOfMarks(marks);
      return evidence > 0 ? { match, score: evidence + TRIAL_WEIGHT[outcome], values } : [];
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
function partWeight(value: string, { values }: SignaturePart): number {
  const telling = (value.match(/../g) ?? []).filter((pair) => pair !== "00").length;
  const zeros = Math.min(value.length / 2 - telling, 4);
  return Math.max(telling + zeros / 8 - Math.log2(values.length) / 8, 1 / 8);
}

function signatureWeight(found: string[], signature: SignaturePart[], fileBytes: number): number {
  const weight = found.reduce(
    (sum, value, index) => sum + partWeight(value, signature[index] as SignaturePart),
    0,
  );
  const missed = signature[found.length];
  if (!missed) return weight;
  // A cut or damaged file keeps the start of its signature. One with another magic there is of a related format.
  const [wanted = ""] = missed.values;
  const hasOtherMagic =
    missed.offset + wanted.length / 2 <= fileBytes && partWeight(wanted, missed) >= MIN_PARTIAL_WEIGHT;
  return weight >= (hasOtherMagic ? MIN_OWN_WEIGHT : MIN_PARTIAL_WEIGHT) ? weight / 2 : 0;
}
