import path from "node:path";
import type picocolors from "picocolors";
import {
  headlineOf,
  tally,
  tallyBreaks,
  type Change,
  type ExampleResults,
  type FormatChanges,
  type SampleResult,
} from "../../model/change.js";
import { extentOf, outcomeOf, reasonsOf, tallyExamples, tallySamples } from "../../model/sample-results.js";
import { count, printable } from "../../text.js";
import { code, someOf } from "./wording.js";

const LABEL_WIDTH = "breaking code, data".length;

/** The report for a terminal. `dir` is the spec folder, for naming files. */
export function textReport(
  formats: FormatChanges[],
  dir: string,
  colors: ReturnType<typeof picocolors.createColors>,
): string {
  if (formats.length === 0) return "No changes.";
  const paint = { breaking: colors.red, compatible: colors.green, docs: colors.cyan };
  const row = (label: string, text: string, tint = colors.dim) =>
    `  ${tint(label.padEnd(LABEL_WIDTH))}  ${printable(text)}`;
  const sections = formats.map(({ id, file, oldFile, changes, samples, examples, unsampled, reaches }) =>
    [
      `${colors.bold(printable(id))} ${colors.dim(printable(`(${path.join(dir, file ?? oldFile ?? "")})`))}`,
      ...changes.flatMap((change) => [
        row(labelOf(change), headlineOf(change), change.accepted ? colors.yellow : paint[change.impact]),
        ...notesOf(change).map((note) => row("", `  ${note}`)),
      ]),
      ...(samples ? [row("samples", tallySamples(samples))] : []),
      ...sampleNotes(samples).map((note) => row("", `  ${note}`)),
      ...(examples ? [row("examples", tallyExamples(examples))] : []),
      ...witnessNotes(examples).map((note) => row("", `  ${note}`)),
      ...(unsampled ? [row("untried", unsampledNote(unsampled))] : []),
      ...(reaches.length > 0 ? [row("reaches", reaches.join(", "))] : []),
    ].join("\n"),
  );
  return [...sections, summaryOf(formats)].join("\n\n");
}

const labelOf = ({ impact, breaks }: Change) =>
  breaks.length > 0 ? `${impact} ${breaks.join(", ")}` : impact;

/** What stands below a change's headline. */
export const notesOf = ({ details = [], accepted }: Change): string[] =>
  accepted ? [...details, `accepted: ${accepted}`] : details;

/** Why samples fail or were not run. */
export const sampleNotes = (samples: SampleResult[] = []): string[] =>
  reasonsOf(samples).map(({ names, reason }) => `${someOf(names.map((name) => code(name)))}: ${reason}`);

export const witnessNotes = (examples: ExampleResults | undefined): string[] =>
  examples?.witnesses.map(
    (each) => `${outcomeOf(each)}, in ${extentOf(each)}${each.bytes && `: ${code(each.bytes, Infinity)}`}`,
  ) ?? [];

export const unsampledNote = (goals: string[]): string => `no real sample reaches ${someOf(goals, 6)}`;

/** "3 changes in 2 formats: 2 breaking, 1 docs. 2 break code. 1 sample: 1 agrees." */
export function summaryOf(formats: FormatChanges[]): string {
  const changes = formats.flatMap((format) => format.changes);
  const samples = formats.flatMap((format) => format.samples ?? []);
  const sentences = [
    `${count(changes.length, "change")} in ${count(formats.length, "format")}: ${tally(changes)}`,
    tallyBreaks(changes) && `Of these, ${tallyBreaks(changes)}`,
    samples.length > 0 && tallySamples(samples),
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
