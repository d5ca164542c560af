/** A value in an annotated sample. */
export interface SampleField {
  /** The end of its path: enough to tell it from its neighbours. */
  label: string;
  path: string;
  value: string;
  tone: number;
  /** The type and member that describe it. */
  type: string;
  id: string;
}

/** Neighbouring bytes of a row that belong to one value, or to none. */
export interface SampleRun {
  hex: string;
  text: string;
  /** Absent for bytes that no field reads. */
  field?: Pick<SampleField, "path" | "value" | "tone">;
}

export type SampleRow =
  /** `fields` are those that start in the row. */
  | { offset: number; runs: SampleRun[]; fields: SampleField[] }
  /** Rows in the middle of one long value are left out. */
  | { offset: number; skipped: number };

/** The start of a file, as a hex dump that names its fields. */
export interface AnnotatedSample {
  rows: SampleRow[];
  /** The bytes after the last row. */
  remaining: number;
  /** Why the sample does not parse, as a sentence with code in backticks. */
  failure?: string;
}

export interface SampleInfo {
  name: string;
  /** Its name in the format's folder. */
  file: string;
  bytes: number;
  credit: string | null;
  /** It was invented from the spec. */
  isGenerated?: true;
  /** What it is read with, as the inputs of the params take it. */
  params?: [id: string, text: string][];
}

/** A top-level param whose value can be typed in. */
export interface ParamInput {
  id: string;
  kind: "int" | "float" | "bool" | "string" | "bytes";
  /** An integer's least and greatest value, in decimal. */
  range?: [string, string];
  /** The members of its enum. */
  names?: [id: string, value: string][];
  isList?: true;
}

/** What a format's overview needs to let a reader try it. Sentences have code in backticks. */
export interface InspectionView {
  /** Why the format cannot be run; it then has no script. */
  obstacle?: string;
  /** What the format cannot read without a host program. */
  gaps: string[];
  params: ParamInput[];
  samples: SampleInfo[];
  /** Why there is no generated example. */
  noExample?: string;
  annotated?: AnnotatedSample & { sample: SampleInfo };
}
