import path from "node:path";
import { packageRoot } from "../paths.js";
import type { Target } from "../model/target.js";
import type { Command, Shell } from "../workers/shell.js";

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

/** What a language can do once its runtime is found. */
export interface Runner {
  /** Absent where the language compiles on loading: the example is then started with no file. */
  compile?: Checker;
  /** Builds the example, where `compile` does not. */
  link?(bundle: Bundle): Command;
  /** Runs the example; the sample is appended. */
  example(bundle: Bundle): Command;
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
): NonNullable<Toolchain["runtime"]> {
  const runner: Runner = { example: ({ example }) => ({ args: [...interpreter, example] }) };
  return {
    hint,
    find: async (shell) =>
      (await shell.run({ args: [...interpreter, ...probe] })).isOk ? runner : undefined,
  };
}
