import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { unitOf, type Collection, type Spec } from "../../spec/collection.js";
import { decodeText } from "../../spec/text.js";
import type { Finding } from "./finding.js";

/**
 * Maps each file of `current` to the spec that it was in `old`: the one at the same path, or else one
 * that is gone from its own path and had the same id, the same file name, or the same text but for its id.
 */
export function pairSpecs(current: Collection, old: Collection): Map<string, Spec> {
  const pairs = new Map<string, Spec>();
  const unpaired = new Set(old.byFile.values());
  const likenesses: ((spec: Spec) => string | null)[] = [
    ({ file }) => file,
    ({ id }) => id,
    ({ file }) => path.posix.basename(file).toLowerCase(),
    ({ id, bytes }) => id && decodeText(bytes).text.replaceAll(id, ""),
  ];
  for (const likeness of likenesses) {
    if (unpaired.size === 0) break;
    const candidates = new Map([...unpaired].map((spec) => [likeness(spec), spec]));
    candidates.delete(null);
    for (const spec of current.byFile.values()) {
      const earlier = pairs.has(spec.file) ? undefined : candidates.get(likeness(spec));
      if (earlier && unpaired.delete(earlier)) pairs.set(spec.file, earlier);
    }
  }
  return pairs;
}

/** Whether checking a spec has the same input in both revisions, and so can find nothing new. */
export function isUnchanged(spec: Spec, current: Collection, old: Collection): boolean {
  const earlier = old.byFile.get(spec.file);
  const input = (collection: Collection, each: Spec) => [
    unitOf(collection, each),
    collection.problems.filter(({ file }) => file === each.file),
  ];
  return earlier !== undefined && isDeepStrictEqual(input(current, spec), input(old, earlier));
}

/** A message without the places in it, which shift. */
const gist = ({ message }: Finding): string =>
  message.replace(/(?<!\S)\S*\/(?=[^\s/]+\.ksy)|(?<=\.ksy)(?::\d+)+|(?<=line |\/(?:seq|params)\/)\d+/gi, "");

/** What stays the same about a problem when lines are added around it. */
export const identityOf = (finding: Finding): string =>
  JSON.stringify([finding.rule, finding.target, finding.topic ?? [finding.anchor, gist(finding)]]);

/** The same, where the type or field that holds it was renamed or moved. */
const wordingOf = (finding: Finding): string =>
  JSON.stringify([finding.rule, finding.target, finding.excerpt?.text.trim(), gist(finding)]);

/**
 * The findings that `old` does not account for. `oldFile` gives a file's earlier name. Each old finding
 * accounts for one new one at most, so a second copy of a known mistake is reported.
 */
export function subtract(findings: Finding[], old: Finding[], oldFile: (file: string) => string): Finding[] {
  let [fresh, unclaimed] = [findings, old];
  for (const keyOf of [identityOf, wordingOf]) {
    const waiting = new Map<string, Finding[]>();
    for (const finding of unclaimed) {
      const key = finding.file + keyOf(finding);
      if (!waiting.get(key)?.push(finding)) waiting.set(key, [finding]);
    }
    fresh = fresh.filter((finding) => !waiting.get(oldFile(finding.file) + keyOf(finding))?.pop());
    unclaimed = [...waiting.values()].flat();
  }
  return fresh;
}
