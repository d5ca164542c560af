import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { UsageError } from "../errors.js";

export const COMPILER_VERSION = "0.11.0";
const COMPILER_SHA256 = "c9aacee51040be0977299210fc2624e6bbf2a51770b3dca579accbbaa84ba353";
const LAST_STATEMENT = "MainJs = $m_Lio_kaitai_struct_MainJs$();";

let symbols: Record<string, unknown> | undefined;

/**
 * A class (`$c_...`) or singleton getter (`$m_...`) inside the compiler.
 *
 * The compiler's public call cannot produce C++11, the read-write targets or a Go package, drops warnings
 * and type-checks again for each target. Its file is an unminified Scala.js build that holds all of that,
 * so it is loaded with its internals exported. The change is made in memory, to this exact file only.
 */
export function compilerSymbol(name: string): unknown {
  const symbol = (symbols ??= load())[name];
  if (symbol === undefined) throw new Error(`the compiler has no ${name}`);
  return symbol;
}

function load(): Record<string, unknown> {
  const filename = createRequire(import.meta.url).resolve("kaitai-struct-compiler");
  const bytes = readFileSync(filename);
  if (createHash("sha256").update(bytes).digest("hex") !== COMPILER_SHA256)
    throw new UsageError(
      `${filename} is not kaitai-struct-compiler ${COMPILER_VERSION}; reinstall ksy-gallery`,
    );
  const source = bytes.toString();
  const names = Array.from(source.matchAll(/^(?:function|class) (\$[cm]_[\w$]+)[( ]/gm), (match) => match[1]);
  const patched = source.replace(LAST_STATEMENT, () => `${LAST_STATEMENT} MainJs = { ${names.join(",")} };`);
  const module = { exports: {} };
  compileFunction(patched, ["module"], { filename }).call({}, module);
  return module.exports;
}
