import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const CACHE_FILE = new URL("compiler.bytecode", import.meta.url);

let script: Script | undefined;

/**
 * Evaluates the compiler's 6 MB of source, from the bytecode that packaging stored if there is any.
 * V8 ignores bytecode from another of its versions, and parses the source as usual.
 */
export function runCached(source: string, filename: string): unknown {
  const cachedData = existsSync(CACHE_FILE) ? readFileSync(CACHE_FILE) : undefined;
  script = new Script(source, { filename, cachedData });
  return script.runInThisContext();
}

/** For packaging: stores the bytecode of every function of the compiler that has run so far. */
export function storeBytecode(): void {
  if (script) writeFileSync(CACHE_FILE, script.createCachedData());
}
