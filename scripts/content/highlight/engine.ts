import type { IOnigLib, IOnigMatch, OnigScanner } from "shiki/textmate";
import type { RegexEngine } from "shiki/types";
import type { Needs } from "./needs.js";
import { Pattern, startOf, type Subject } from "./pattern.js";

/**
 * Shiki's Oniguruma, asked less often. Shiki compiles a regex anew for each rule that includes it and tries
 * them all on every line; here rules share their regexes, and skip those that a line cannot match.
 */
export function createEngine(
  oniguruma: RegexEngine,
  needs: Needs[],
  hold: (bytes: number) => void,
): IOnigLib & { dispose(): void } {
  const patterns = new Map<string, Pattern>();

  function patternOf(source: string): Pattern {
    let pattern = patterns.get(source);
    if (!pattern) {
      pattern = new Pattern(source, needs[Number(/^\(\?#(\d+)\)/.exec(source)?.[1])] ?? [], oniguruma);
      patterns.set(source, pattern);
      hold(500 + 10 * source.length);
    }
    return pattern;
  }

  return {
    createOnigScanner: (sources) => scannerFor(sources.map(String).map(patternOf)),
    createOnigString(content) {
      const dispose = () => subject.native?.dispose?.();
      const subject: Subject = { content, summary: undefined, native: undefined, dispose };
      return subject;
    },
    dispose: () => patterns.forEach((pattern) => pattern.dispose()),
  };
}

/** Finds the match that starts first; of several, that of the first pattern. */
function scannerFor(patterns: Pattern[]): OnigScanner {
  const all = [...new Set(patterns)].map((pattern) => ({ pattern, index: patterns.indexOf(pattern) }));
  let lastSubject: Subject | undefined;
  let possible = all;
  return {
    findNextMatchSync(subject: Subject, from) {
      if (subject !== lastSubject) possible = all.filter(({ pattern }) => pattern.mayMatch(subject));
      lastSubject = subject;
      let best: IOnigMatch | null = null;
      for (const { pattern, index } of possible) {
        const found = pattern.search(subject, from);
        if (found && startOf(found) < startOf(best?.captureIndices)) best = { index, captureIndices: found };
        if (startOf(found) === from) break;
      }
      return best;
    },
  };
}
