/** A generated file. */
export interface SourceFile {
  name: string;
  text: string;
  /** It comes with every parser of its target. */
  isRuntime?: true;
}

/** A change made so that the official compiler's output means what the spec means. */
export interface Repair {
  /** The id of the spec whose code changed. */
  format: string;
  kind: string;
  /** One sentence, with code in backticks. */
  message: string;
}

/** What a program calls a type or an enum, exactly as in the generated code. */
export interface GeneratedName {
  /** Without the types, namespace or package around it: `FooBar`, `foo_bar_t`. */
  name: string;
  /** By id in the spec: the accessor of each named param, field and instance, or each enum member. */
  members: Record<string, string>;
}

/** The generated names of a format and its imports, by model path (`gzip::flags`). */
export interface ParserNames {
  types: Record<string, GeneratedName>;
  enums: Record<string, GeneratedName>;
}

/** One format's code for one target. */
export interface Parser {
  /** The format's own files. */
  files: SourceFile[];
  /** The files of everything that it imports, transitively. */
  imports: { format: string; files: SourceFile[] }[];
  repairs: Repair[];
  names: ParserNames;
  /** What the spec uses that this code cannot do, in Markdown. With any, it is not offered as a parser. */
  obstacles?: string[];
}

/** Every file that a parser needs, its own first. */
export const allFiles = (parser: Parser): SourceFile[] => [
  ...parser.files,
  ...parser.imports.flatMap(({ files }) => files),
];
