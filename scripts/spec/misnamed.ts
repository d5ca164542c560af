import { existsSync } from "node:fs";
import type { Problem } from "../model/problem.js";
import { readAtMost } from "./content.js";
import { problemInFile } from "./document.js";
import { decodeText } from "./text.js";

const HEAD_BYTES = 64 * 1024;

/** What an editor or a browser puts after `.ksy`, or in its place. */
const OTHER_SUFFIX = /(\.ksy\.(ya?ml|txt)|\.ya?ml)$/i;

/** Whether a file of this name can be a spec that was saved with the wrong suffix. */
export const mayBeMisnamed = (name: string): boolean => OTHER_SUFFIX.test(name);

/** Whether a file is a spec by its name or its keys, but is not read as one. A copy beside the `.ksy` is no loss. */
export function isMisnamedSpec(file: string): boolean {
  if (!mayBeMisnamed(file) || existsSync(file.replace(OTHER_SUFFIX, ".ksy"))) return false;
  if (/\.ksy\.\w+$/i.test(file)) return true;
  try {
    const { text } = decodeText(readAtMost(file, HEAD_BYTES));
    return /^meta:/m.test(text) && /^(seq|instances):/m.test(text);
  } catch {
    return false;
  }
}

export const misnamedProblem = (name: string): Problem =>
  problemInFile(name, {
    severity: "warning",
    rule: "skipped-file",
    message: "skipped: only a file whose name ends in .ksy is read as a spec",
    hint: `Rename it to ${name.replace(OTHER_SUFFIX, ".ksy")}, or leave it out with \`exclude\` in the config.`,
  });
