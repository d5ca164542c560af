/** A generated file. */
export interface SourceFile {
  name: string;
  text: string;
}

/** A change made so that the official compiler's output becomes valid code. */
export interface Repair {
  /** The id of the spec whose code changed. */
  format: string;
  kind: string;
  /** One sentence, with code in backticks. */
  message: string;
}

/** One format's code for one target. */
export interface Parser {
  /** The format's own files. */
  files: SourceFile[];
  /** The files of everything that it imports, transitively. */
  imports: { format: string; files: SourceFile[] }[];
  repairs: Repair[];
}

/** Every file that a parser needs, its own first. */
export const allFiles = (parser: Parser): SourceFile[] => [
  ...parser.files,
  ...parser.imports.flatMap(({ files }) => files),
];
