import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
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
