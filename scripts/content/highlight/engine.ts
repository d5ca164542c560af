import type { IOnigCaptureIndex, IOnigLib, IOnigMatch, OnigScanner } from "shiki/textmate";
import type { RegexEngine } from "shiki/types";
import type { Needs } from "./needs.js";
import { Pattern, startOf, type Captures, type Subject } from "./pattern.js";

interface Line extends Subject {
  /** What each rule found at each place, for a text that has come before: most come only once. */
  answers: Map<number, IOnigMatch | null> | undefined;
}

/** More than a line has characters. */
const PLACES = 2 ** 20;

// Kept answers share their ranges, as C++ has regexes with a hundred groups.
const SHARED_BELOW = 128;
const ranges = new Array<IOnigCaptureIndex | undefined>(SHARED_BELOW ** 2);
const EMPTY = { start: 0, end: 0, length: 0 };

function shared(range: IOnigCaptureIndex, group: number): IOnigCaptureIndex {
  // The tokenizer skips an empty group, wherever it is.
  if (group > 0 && range.length === 0) return EMPTY;
  return range.end < SHARED_BELOW ? (ranges[range.start * SHARED_BELOW + range.end] ??= range) : range;
}

/**
 * Shiki's Oniguruma, asked less often and giving the same answers. Shiki compiles a regex anew for each rule
 * that includes it; here rules share them, and a line that returns at another depth is not searched again.
 */
export function createEngine(
  oniguruma: RegexEngine,
  needs: Needs[],
  hold: (bytes: number) => void,
): IOnigLib & { dispose(): void } {
  const patterns = new Map<string, Pattern>();
  const answersByText = new Map<string, Line["answers"]>();

  function patternOf(source: string): Pattern {
    let pattern = patterns.get(source);
    if (!pattern) {
      pattern = new Pattern(source, needs[Number(/^\(\?#(\d+)\)/.exec(source)?.[1])] ?? [], oniguruma);
      patterns.set(source, pattern);
      hold(500 + 10 * source.length);
    }
    return pattern;
  }

  function createScanner(listed: Pattern[], id: number): OnigScanner {
    const candidates = [...new Set(listed)].map((pattern) => ({ pattern, index: listed.indexOf(pattern) }));
    let [lastLine, possible] = [undefined as Line | undefined, candidates];
    return {
      findNextMatchSync(line: Line, from) {
        let answer = line.answers?.get(id * PLACES + from);
        if (answer === undefined) {
          if (line !== lastLine) possible = candidates.filter(({ pattern }) => pattern.mayMatch(line));
          lastLine = line;
          answer = earliest(possible, line, from);
          line.answers?.set(id * PLACES + from, answer);
          if (line.answers) hold(150 + 8 * (answer?.captureIndices.length ?? 0));
        }
        return answer;
      },
    };
  }

  let count = 0;
  return {
    createOnigScanner: (sources) => createScanner(sources.map(String).map(patternOf), count++),
    createOnigString(content) {
      let answers = answersByText.get(content);
      if (!answers) {
        if (answersByText.has(content)) answers = new Map();
        answersByText.set(content, answers);
        hold(150 + content.length);
      }
      const dispose = () => line.native?.dispose?.();
      const line: Line = { content, summary: undefined, native: undefined, answers, dispose };
      return line;
    },
    dispose: () => patterns.forEach((pattern) => pattern.dispose()),
  };
}

/** The match that starts first; of several, that of the first pattern. */
function earliest(candidates: { pattern: Pattern; index: number }[], line: Line, from: number): IOnigMatch | null {
  let best: Captures | undefined;
  let bestIndex = 0;
  for (const { pattern, index } of candidates) {
    const found = pattern.search(line, from);
    if (startOf(found) >= startOf(best)) continue;
    best = found;
    bestIndex = index;
    if (startOf(best) === from) break;
  }
  return best ? { index: bestIndex, captureIndices: best.map(shared) } : null;
}
