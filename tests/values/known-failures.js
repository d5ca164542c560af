import { existsSync, readFileSync } from "node:fs";
import { targetById } from "../../lib/targets/index.js";

function listOf(id) {
  const file = new URL(
    `../../scripts/targets/${targetById(id).language}/known-failures.txt`,
    import.meta.url,
  );
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}

/** The cases that a target is known to fail, from lines of `case: reason` or `case (target): reason`. */
export function knownFailures(id, list = listOf(id)) {
  const lines = [...list.matchAll(/^(\w+)(?: \((\S+)\))?: (.+)$/gm)];
  return new Map(lines.flatMap(([, name, target = id, reason]) => (target === id ? [[name, reason]] : [])));
}

/** A line for each case that fails and is not listed, or is listed and passes. */
export const surprises = (cases, failures, known) =>
  cases
    .filter(({ id }) => failures.has(id) !== known.has(id))
    .map(({ id }) => `${id}: ${failures.get(id) ?? "passes, but is listed as failing"}`);
