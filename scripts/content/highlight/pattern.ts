import type { IOnigCaptureIndex, OnigScanner, OnigString } from "shiki/textmate";
import type { RegexEngine } from "shiki/types";
import type { Needs } from "./needs.js";

/** A text in lower case, with a bit for each of its letters and other characters to rule most out at once. */
interface Summary {
  text: string;
  letters: number;
  others: number;
}

/** A line, or the start of one, that is being searched. */
export interface Subject extends OnigString {
  // Both are made on first use.
  summary: Summary | undefined;
  /** Its copy in Oniguruma's memory. */
  native: OnigString | undefined;
}

/** A match's place, then that of each group. */
type Captures = IOnigCaptureIndex[];

/** Where a match starts; Infinity for none. */
export const startOf = (captures: Captures | undefined): number => captures?.[0]?.start ?? Infinity;

/** One regex. It is compiled and run only for a line that has the texts that it needs. */
export class Pattern {
  /** With `\G` or `\K`, what it finds depends on where the search starts. */
  readonly #isAnchored: boolean;
  readonly #needs: Summary[][];
  #compiled: OnigScanner | undefined;
  // Its last check and its last search.
  #checked: Subject | undefined;
  #mayMatch = false;
  #searched: Subject | undefined;
  #from = 0;
  #found: Captures | undefined;

  constructor(
    private readonly source: string,
    needs: Needs,
    private readonly oniguruma: RegexEngine,
  ) {
    this.#needs = needs.map((texts) => texts.map(summarize));
    this.#isAnchored = /\\[GK]/.test(source);
  }

  /** False only where the subject has no match. */
  mayMatch(subject: Subject): boolean {
    if (subject !== this.#checked) {
      this.#checked = subject;
      this.#mayMatch = hasAll((subject.summary ??= summarize(subject.content)), this.#needs);
    }
    return this.#mayMatch;
  }

  /** The first match at or after `from`. */
  search(subject: Subject, from: number): Captures | undefined {
    if (subject !== this.#searched || this.#isAnchored || from < this.#from || from > startOf(this.#found)) {
      this.#compiled ??= this.oniguruma.createScanner([this.source]);
      subject.native ??= this.oniguruma.createString(subject.content);
      this.#found = this.#compiled.findNextMatchSync(subject.native, from, 0)?.captureIndices;
      this.#searched = subject;
      this.#from = from;
    }
    return this.#found;
  }

  dispose(): void {
    this.#compiled?.dispose?.();
  }
}

function summarize(content: string): Summary {
  const text = content.toLowerCase();
  let [letters, others] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 96) letters |= 1 << (code % 30);
    else others |= 1 << (code % 30);
  }
  return { text, letters, others };
}

function hasAll(line: Summary, needs: Summary[][]): boolean {
  for (const texts of needs) if (!hasAny(line, texts)) return false;
  return true;
}

function hasAny(line: Summary, texts: Summary[]): boolean {
  for (const { text, letters, others } of texts)
    if ((letters & ~line.letters) === 0 && (others & ~line.others) === 0 && line.text.includes(text))
      return true;
  return false;
}
