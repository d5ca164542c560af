import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { PreparedGrammar } from "./prepare.js";

const folder = new URL("prepared/", import.meta.url);
const fileOf = (name: string) => new URL(`${encodeURIComponent(name)}.json`, folder);

async function prepare(name: string): Promise<PreparedGrammar | undefined> {
  return (await import("./prepare.js")).prepareGrammar(name);
}

/** A grammar by Shiki's name for it: as stored with the package, or else prepared now. */
export async function loadGrammar(name: string): Promise<PreparedGrammar | undefined> {
  const file = fileOf(name);
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as PreparedGrammar) : prepare(name);
}

/** Stores prepared grammars while the package is built, which saves every worker that time. */
export async function storeGrammars(names: Iterable<string>): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const prepared = await prepare(name);
    if (!prepared) throw new Error(`Shiki has no grammar ${name}`);
    writeFileSync(fileOf(name), JSON.stringify(prepared));
  }
}

/** The name, if a grammar of that name is stored with the package. Only those can be used in a browser. */
export const storedGrammar = (name: string): string | undefined =>
  existsSync(fileOf(name)) ? name : undefined;

/** The stored grammars, as JSON. */
export const storedGrammars = (): { name: string; json: Buffer }[] =>
  readdirSync(folder)
    .sort()
    .map((file) => ({ name: file.replace(/\.json$/, ""), json: readFileSync(new URL(file, folder)) }));

/** Shiki's regex engine, as WebAssembly. */
export const readEngine = (): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve("shiki/onig.wasm"));
