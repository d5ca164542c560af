import path from "node:path";
import { packageRoot } from "../paths.js";
import type { Target } from "../model/target.js";
import type { Field } from "../model/type.js";
import type { Member } from "../model/typing/definitions.js";
import type { ValueType } from "../model/typing/value-type.js";
import type { Command, Shell } from "../workers/shell.js";

/** A type or an enum, as generated code names it. */
interface Named {
  /** `gzip::flags` */
  path: string;
  /** Its file, without folder or extension. */
  module: string;
  /** From the top-level type down to itself. */
  names: string[];
}

export interface ReaderType extends Named {
  isDebug: boolean;
  /** Params, fields and instances, without those that have no id. `type` is an array where one repeats. */
  members: {
    id: string;
    name: string;
    role: Member["role"];
    type: ValueType;
    mayBeAbsent: boolean;
    field: Field;
  }[];
}

export interface ReaderEnum extends Named {
  members: { id: string; name: string; value: string }[];
}

/** One parser with its examples, laid out on disk as in its download. */
export interface Bundle {
  format: string;
  target: string;
  hash: string;
  /** Absolute. It lies in the shell's folder, and is named `b` and a number. */
  folder: string;
  /** The example's file. */
  example: string;
  /** All files that hold code: the parser, its imports and the example programs. */
  sources: string[];
  /** The generated files among them. */
  parserFiles: string[];
  /** The files that name the runtime, such as `go.mod`. */
  manifests: string[];
  /** The top-level type comes first. */
  types: ReaderType[];
  enums: ReaderEnum[];
  needsUserCode: boolean;
  takesParams: boolean;
}

export type Checker =
  /** Commands to run in the bundle's folder, which must all succeed. */
  | { each(bundle: Bundle): Command[] }
  /**
   * One command for many bundles, for tools that start slowly. It is given their sources, as `b12/name`,
   * and reports each error on a line that starts with such a path.
   */
  | { batch(files: string[]): Command };

/** A folder with the parsers of many bundles, their manifests, and a reader for all of them. */
export interface Batch {
  folder: string;
  /** The parsers' files, then the reader's. */
  sources: string[];
}

/** The program that `templates/<language>/reader.eta` makes. docs/development/adding-a-language.md says what it prints. */
export interface Reader {
  file: string;
  /** Commands to run in the batch's folder. */
  build?(batch: Batch): Command[];
  run(batch: Batch): Command;
}

/** How a language's values may differ from those of `dump`. */
export interface Allowances {
  /** `bits`: a value from 2^63 is held as its 64 bits. `nearest`: one beyond 2^53 is rounded. */
  integers?: "bits" | "nearest";
  /** A member that is absent has its type's zero. */
  hasNoAbsent?: true;
}

/** What a language can do once its runtime is found. */
export interface Runner {
  /** Absent where the language compiles on loading: the example is then started with no file. */
  compile?: Checker;
  /** Builds the example, where `compile` does not. */
  link?(bundle: Bundle): Command;
  /** Runs the example; the sample is appended. */
  example(bundle: Bundle): Command;
  reader?: Reader;
}

/** How `verify` checks one language. */
export interface Toolchain {
  /** Shown with the first version number that `version` prints. */
  name: string;
  version: string[];
  /** It needs no runtime. */
  syntax?: Checker;
  /** The language runs some code even to parse a file, as Perl does its `BEGIN` blocks. */
  syntaxRunsCode?: true;
  /** Finds the line that says what went wrong. */
  errorLine: RegExp;
  allowances?: Allowances;
  runtime?: {
    /** What to install, and where. */
    hint: string;
    /** `bundle` is any of the target's, for its manifest. */
    find(shell: Shell, bundle: Bundle, target: Target): Promise<Runner | undefined>;
  };
}

/** The toolchain in a target's folder. */
export async function toolchainOf({ language }: Target): Promise<Toolchain> {
  const module = (await import(/* @vite-ignore */ `./${language}/toolchain.js`)) as { toolchain: Toolchain };
  return module.toolchain;
}

/** The path of a program in `templates` that checks many files in one process. */
export const driver = (name: string): string => path.join(packageRoot, "templates", name);

/** The folders of a search path such as CLASSPATH. */
export const searchPath = (variable: string): string[] =>
  (process.env[variable] ?? "")
    .split(path.delimiter)
    .filter(Boolean)
    .map((entry) => path.resolve(entry));

/** A checker that runs a program once for each source file. */
export const eachFile = (...args: string[]): Checker => ({
  each: ({ sources }) => sources.map((file) => ({ args: [...args, file] })),
});

/** The runtime of an interpreter, which is installed if `probe` succeeds. */
export function interpreted(
  hint: string,
  interpreter: string[],
  probe: string[],
  readerFile?: string,
): NonNullable<Toolchain["runtime"]> {
  const runner: Runner = {
    example: ({ example }) => ({ args: [...interpreter, example] }),
    ...(readerFile && { reader: { file: readerFile, run: () => ({ args: [...interpreter, readerFile] }) } }),
  };
  return {
    hint,
    find: async (shell) =>
      (await shell.run({ args: [...interpreter, ...probe] })).isOk ? runner : undefined,
  };
}
