import type { FormatChanges } from "./change.js";
import type { Problem } from "./problem.js";

/** What `/-/changes/` shows. */
export interface Preview {
  /** The revision that the specs are compared with: `origin/main`. */
  label: string;
  /** The gravest first. One whose text changed but not its meaning is `changed`, with no `changes`. */
  formats: FormatPreview[];
  /** New problems in files that are not among those. */
  otherProblems: Problem[];
}

export interface FormatPreview extends FormatChanges {
  /** Those that the old revision did not have. */
  problems: Problem[];
  /** Or why there are none. */
  details: Details | { error: string };
}

/** A format before and after. Each `file` is named from `/-/`. */
export interface Details {
  spec: TextDiff | undefined;
  docs: { name: string; before: Documentation | undefined; after: Documentation | undefined }[];
  /** How many more docs differ. */
  hiddenDocs: number;
  /** Empty where both are the same. */
  diagrams: { side: "Before" | "After"; file: string; width: number; height: number }[];
  /** The targets whose code differs. One that only a single revision can generate has a note instead. */
  code: ({ target: string } & ({ diff: TextDiff } | { note: string }))[];
}

export interface Documentation {
  doc: string | undefined;
  docRefs: string[];
}

export interface TextDiff {
  added: number;
  removed: number;
  /** The first lines; `isCut` where there are more. */
  hunks: { heading: string; lines: DiffLine[] }[];
  isCut: boolean;
  /** The whole of it as a patch, where the preview had room. */
  file: string | undefined;
}

export interface DiffLine {
  /** A line that only one side has lacks the other's number. */
  oldNumber?: number;
  newNumber?: number;
  html: string;
}
