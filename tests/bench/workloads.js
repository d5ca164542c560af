import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";

/** The specs of a folder, smallest first. */
export const specsBySize = (folder) =>
  globSync("**/*.ksy", { cwd: folder, absolute: true })
    .sort()
    .sort((a, b) => statSync(a).size - statSync(b).size);

/** Puts a new field at the start of a spec, which changes every parser and offset. Gives its name. */
export function editSpec(file, round) {
  const name = `added_in_round_${round}`;
  const text = readFileSync(file, "utf8");
  const edited = text.replace(/^seq:\n(?=( *)- )/m, `seq:\n$1- id: ${name}\n$1  type: u1\n`);
  if (edited === text) throw new Error(`${file} has no seq to add a field to`);
  writeFileSync(file, edited);
  return name;
}

/** Writes `count` copies of a collection, each under ids of its own and importing only from itself. */
export function multiply(from, to, count) {
  const names = globSync("**/*.ksy", { cwd: from });
  const ids = new RegExp(`\\b(${names.map((name) => path.basename(name, ".ksy")).join("|")})\\b`, "g");
  for (let copy = 1; copy <= count; copy++) {
    const rename = (text) => text.replace(ids, `$1_copy${copy}`);
    for (const name of names) {
      mkdirSync(path.dirname(path.join(to, rename(name))), { recursive: true });
      writeFileSync(path.join(to, rename(name)), rename(readFileSync(path.join(from, name), "utf8")));
    }
  }
}

/**
 * Copies the sources that formats.kaitai.io publishes. A site also holds each format's imported files and
 * one more target, which would inflate the baseline.
 */
export function copyPublishedSources(corpus, site, to) {
  const addresses = readFileSync(path.join(corpus, "published.tsv"), "utf8").match(/^[^/\t]+\/src\/[^\t]+/gm);
  const present = addresses.filter((address) => existsSync(path.join(site, address)));
  for (const address of present) cpSync(path.join(site, address), path.join(to, address));
  return present.length;
}

/** The size of the files that match a pattern. */
export const bytesIn = (folder, pattern) =>
  globSync(pattern, { cwd: folder, absolute: true }).reduce((sum, file) => sum + statSync(file).size, 0);
