import { comparePairs, changedUnits } from "../../scripts/review/diff/index.ts";
import * as tasks from "../../scripts/review/diff/tasks.ts";
import { loadCollection } from "../../scripts/spec/collection.ts";
import { folderWith } from "./project.js";

/** Stands in for the workers, which cannot run TypeScript. */
export const inProcess = { run: async (name, input) => tasks[name](input) };

/** The formats that differ between two folders. */
export async function diffFolders(old, current, options) {
  const pairs = changedUnits(loadCollection({ dir: old }), loadCollection({ dir: current }));
  return (await comparePairs(inProcess, pairs, options)).map(({ format }) => format);
}

export const diffFiles = (old, current, options) =>
  diffFolders(folderWith(old), folderWith(current), options);

/** Each change as `impact: message`. */
export const linesOf = (formats) =>
  formats.flatMap(({ changes }) => changes.map(({ impact, message }) => `${impact}: ${message}`));

/** A text with every occurrence of each key replaced. */
export function edited(text, edits) {
  return Object.entries(edits).reduce((now, [from, to]) => {
    if (!now.includes(from)) throw new Error(`the spec has no ${from}`);
    return now.replaceAll(from, to);
  }, text);
}

/** Each change as what it breaks, or else its impact, and its message. */
export const breaksIn = (formats) =>
  formats.flatMap(({ changes }) =>
    changes.map(({ impact, breaks, message }) => `${breaks.join(" ") || impact}: ${message}`),
  );
