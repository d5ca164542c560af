import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { UsageError } from "../../errors.js";
import { runCached } from "./code-cache.js";

const COMPILER_VERSION = "0.11.0";
const COMPILER_SHA256 = "c9aacee51040be0977299210fc2624e6bbf2a51770b3dca579accbbaa84ba353";
const LAST_STATEMENT = "MainJs = $m_Lio_kaitai_struct_MainJs$();";

/** Reads and writes the top-level variables of the compiler's file. */
interface Internals {
  source: string;
  read(name: string): unknown;
  write(name: string, value: unknown): void;
}

// Only names from this project's own source reach these two.
const INTERNALS = "{ read: (name) => eval(name), write: (name, value) => eval(name + ' = value') }";

let internals: Internals | undefined;
const symbols = new Map<string, unknown>();

/**
 * A class (`$c_...`), singleton getter (`$m_...`) or function (`$f_...`) inside the compiler.
 *
 * The compiler's public call cannot produce C++11, the read-write targets or a Go package, drops warnings
 * and type-checks again for each target. Its file is an unminified Scala.js build that holds all of that,
 * so it is loaded with its internals exposed. The change is made in memory, to this exact file only.
 */
export function compilerSymbol(name: string): unknown {
  if (!symbols.has(name)) symbols.set(name, (internals ??= load()).read(name));
  return symbols.get(name);
}

/** Puts another function in the place of one of the compiler's, for all of its callers. */
export function replaceSymbol(name: string, value: unknown): void {
  (internals ??= load()).write(name, value);
  symbols.set(name, value);
}

/** The full name, which ends in its signature, of the function whose name starts with `prefix`. */
export function functionNamed(prefix: string): string {
  const { source } = (internals ??= load());
  const start = source.indexOf(`function ${prefix}`);
  if (start < 0) throw new Error(`the compiler has no ${prefix}`);
  return source.slice(start + "function ".length, source.indexOf("(", start));
}

function load(): Internals {
  const filename = createRequire(import.meta.url).resolve("kaitai-struct-compiler");
  const bytes = readFileSync(filename);
  if (createHash("sha256").update(bytes).digest("hex") !== COMPILER_SHA256)
    throw new UsageError(
      `${filename} is not kaitai-struct-compiler ${COMPILER_VERSION}; reinstall ksy-gallery`,
    );
  const source = bytes
    .toString()
    .replace(LAST_STATEMENT, () => `${LAST_STATEMENT} MainJs = ${INTERNALS};`)
    // Nearly every access goes through this check for null, which JavaScript makes anyway.
    .replace(/\$n\((?<!(?:function |[\w$])\$n\()/g, "(")
    // Casts to Scala's own classes only restate what its type checker has proved.
    .replace(/\$as_(?:s[a-z]*_|F\d|T\d)\w*\((?<!function \S+)/g, "(")
    // Scala's `return` inside a loop throws, and an `Error` would record a stack trace each time.
    .replace("class $c_jl_Throwable extends Error {", () => "class $c_jl_Throwable extends Object {");
  const module = { exports: {} as Internals };
  const define = runCached(`(function (module) {${source}\n})`, filename) as (module: object) => void;
  define.call({}, module);
  return { ...module.exports, source };
}
