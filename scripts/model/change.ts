import type { Problem } from "./problem.js";

/** `breaking`: it breaks code or data, or could not be compared. `docs`: no parser behaves differently. */
export const IMPACTS = ["breaking", "compatible", "docs"] as const;
export type Impact = (typeof IMPACTS)[number];

/**
 * `code`: a program written against the parser needs a change. `data`: the same bytes are read differently
 * or refused.
 */
export const BREAKS = ["code", "data"] as const;
export type Break = (typeof BREAKS)[number];

export type ChangeKind =
  | "added"
  | "removed"
  | "renamed"
  | "retyped"
  | "moved"
  /** How it is read or computed: its size, condition, repetition, value and the like. */
  | "changed"
  | "documented"
  /** Through a change in an imported spec. */
  | "reached"
  | "broken"
  | "mended"
  | "sample";

export type ChangeSubject = "format" | "type" | "field" | "param" | "instance" | "enum" | "member" | "sample";

/** A field that starts elsewhere in its type because of a change. Null is an offset that varies. */
export interface Shift {
  field: string;
  oldOffsetBits: number | null;
  newOffsetBits: number | null;
}

/** One difference in meaning between two revisions of a format. */
export interface Change {
  /** The format's id; for a spec without one, its file. */
  format: string;
  /** `gzip::flags`, `gzip::flags.has_crc` or `gzip::os::unix`: the new name, unless it was removed. */
  path: string;
  subject: ChangeSubject;
  kind: ChangeKind;
  impact: Impact;
  /** Empty unless it is `breaking`. */
  breaks: Break[];
  /** What `accept` in the config calls it: `renamed gzip::flags.has_crc`. */
  name: string;
  /** The reason that the config gives for accepting it. */
  accepted?: string;
  /** One line, with names and values in backticks. */
  message: string;
  /** Where the message ends in a long list, its items. */
  details?: string[];
  /** On the format's new overview page. */
  anchor?: string;
  /** Of the thing in the new spec. */
  line?: number;
  shifts?: Shift[];
  /** For a changed default: the anchors of the fields that follow it. */
  affected?: string[];
  /** For `reached`: the id of the imported format that changed. */
  via?: string;
}

/** What became of one sample. `parse`: the new revision reads it, and there is no old value to compare. */
export interface SampleResult {
  name: string;
  outcome: "agree" | "differ" | "parse" | "fail" | "not-run";
  /** Why it fails or was not run, where no change says so. */
  reason?: string;
}

/** A generated example that the two revisions read differently. */
export interface Witness {
  /** The revision that it was made from. */
  revision: "old" | "new";
  size: number;
  /** Some of its bytes, or all, as hex pairs, and where these start. */
  bytes: string;
  offset: number;
  /** The first field that differs, and what each revision makes of it, with code in backticks. */
  field: string;
  old: string;
  current: string;
}

/** What became of the generated examples of both revisions. */
export interface ExampleResults {
  compared: number;
  differing: number;
  /** How many of those the old revision read, and the new one refuses or gives another value for. */
  broken?: number;
  witnesses: Witness[];
  /** Why none was compared. */
  reason?: string;
}

/** `reached`: its own spec means the same, but something that it imports does not. */
export type FormatStatus = "added" | "removed" | "changed" | "reached";

/** All that differs in one format. */
export interface FormatChanges {
  id: string;
  title: string;
  status: FormatStatus;
  /** `Spec.file` on each side; null on a side that lacks the format. */
  oldFile: string | null;
  file: string | null;
  changes: Change[];
  /** The ids of the formats that import this one and are affected. */
  reaches: string[];
  /** Absent where it has none. */
  samples?: SampleResult[];
  examples?: ExampleResults;
  /** The new or changed types and cases that no real sample reaches, each as a phrase with code in backticks. */
  unsampled?: string[];
  /** Why the new spec does not compile. An error in an import is given for one format only. */
  error?: Problem;
}

/** The gravest impact among some changes; undefined where there are none. */
export const worstImpact = (changes: Change[]): Impact | undefined =>
  IMPACTS.find((impact) => changes.some((change) => change.impact === impact));

/** Changes by impact, and otherwise in their order. */
export const gravestFirst = (changes: Change[]): Change[] =>
  IMPACTS.flatMap((impact) => changes.filter((change) => change.impact === impact));

/** "2 breaking, 1 docs"; empty where there are none. */
export function tally(changes: Change[]): string {
  const counts = IMPACTS.map(
    (impact) => [impact, changes.filter((each) => each.impact === impact).length] as const,
  );
  return counts
    .flatMap(([impact, count]) => (count > 0 ? `${count.toLocaleString("en")} ${impact}` : []))
    .join(", ");
}

/** All that some changes break. */
export const breaksOf = (changes: Change[]): Break[] =>
  BREAKS.filter((what) => changes.some(({ breaks }) => breaks.includes(what)));

/** A message without the list at its end. */
export const headlineOf = ({ message, details }: Change): string =>
  details ? message.slice(0, -details.join("; ").length - 1) : message;

/** "2 break code, 1 breaks data, 1 is accepted"; empty where nothing breaks. */
export function tallyBreaks(changes: Change[]): string {
  const say = (matching: Change[], one: string, many: string) =>
    matching.length > 0
      ? `${matching.length.toLocaleString("en")} ${matching.length === 1 ? one : many}`
      : [];
  const breaking = (what: Break) => changes.filter(({ breaks }) => breaks.includes(what));
  const accepted = changes.filter((change) => change.accepted);
  return [
    ...BREAKS.map((what) => say(breaking(what), `breaks ${what}`, `break ${what}`)),
    say(accepted, "is accepted", "are accepted"),
  ]
    .flat()
    .join(", ");
}
