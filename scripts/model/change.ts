import type { Problem } from "./problem.js";

/**
 * `breaking`: code written against the old parser may stop working, or the same bytes parse differently
 * or are refused. `docs`: no parser behaves differently.
 */
export const IMPACTS = ["breaking", "compatible", "docs"] as const;
export type Impact = (typeof IMPACTS)[number];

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
  /** One line, with names and values in backticks. */
  message: string;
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
  /** Why the new spec could not be compared. */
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
