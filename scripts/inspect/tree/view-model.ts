// The plain data that a view of a session draws.
import type { Failure, Step } from "../failure.js";

export interface Row {
  /** Counts visible rows from 0. */
  row: number;
  depth: number;
  label: string;
  typeName: string;
  value: string;
  state: "leaf" | "closed" | "open" | "unread";
  /** `here` for the value that could not be read, `below` for those that hold it. */
  failed?: "here" | "below";
  /** Set for a plain value that has bytes. */
  tone?: number;
  /** Its place among its siblings, from 1, and their number. */
  position: number;
  siblings: number;
}

/** Some bytes of a source. */
export interface Span {
  source: number;
  start: number;
  end: number;
}

export interface SourceInfo {
  id: number;
  label: string;
  size: number;
}

/** All that is known of the selected value. */
export interface Selection {
  row: number;
  rowCount: number;
  path: string;
  typeName: string;
  value: string;
  /** An integer of more than one digit, in hex. */
  hex?: string;
  /** The docs of the field, then of its type or enum member, in Markdown. */
  docs: string[];
  /** The member in the format's reference; the root has none. */
  reference?: { type: string; id: string };
  span?: Span;
  /** Set where it starts or ends inside a byte. `first` counts from the start of its first byte. */
  bits?: { first: number; count: number };
  /** The file, then each processed source on the way to the value, then the value's own. */
  sources: SourceInfo[];
  failure?: Failure;
}

/** A stretch of a source, with the plain values that lie in it. */
export interface HexWindow {
  bytes: Uint8Array;
  fields: { start: number; end: number; tone: number }[];
}

/** Which values are open and which is selected, by their paths, which outlast a change of the spec. */
export interface TreeState {
  open: Step[][];
  selected: Step[];
}

export type FindMode = "field" | "text" | "hex" | "gap";

/** What a search found: a value, with the bytes where those were sought. Otherwise a sentence on why nothing. */
export interface Finding {
  selection?: Selection;
  span?: Span;
  message?: string;
}
