import { singular, tokensOf } from "../../../scripts/model/search.js";

/** Words that could be said of any format. */
const FILLER = new Set(
  "a an and the of for in to is what how with file format spec specification structure layout parser parse kaitai ksy".split(
    " ",
  ),
);

export const isFiller = (token: string): boolean => FILLER.has(singular(token));

export interface Query {
  /** As typed, in lower case. */
  tokens: string[];
  /** The indexes of the tokens that must be found. */
  wanted: number[];
  /** It is written as code writes a name: `bit_depth`, `bitDepth`. */
  isName: boolean;
  /** It is an extension or a MIME type, so that only what a format is called can answer it. */
  isFileType: boolean;
}

const MEDIA_TYPE = /^(?:application|audio|font|image|model|text|video)\/(?:x-|vnd\.)?(?=\S+$)/i;

export function parseQuery(typed: string): Query {
  const text = typed.trim();
  const tokens = tokensOf(text.replace(MEDIA_TYPE, "")).slice(0, 12);
  const isName = /^[\w.:]*(?:[^\W_]_+[^\W_]|[a-z]{2}[A-Z][a-z])[\w.:]*$/.test(text);
  const telling = [...tokens.keys()].filter((index) => !isFiller(tokens[index] ?? ""));
  return {
    tokens,
    wanted: telling.length > 0 && !isName ? telling : [...tokens.keys()],
    isName,
    isFileType: MEDIA_TYPE.test(text) || /^\*?\.\w+$/.test(text),
  };
}

/** Every run of neighbouring tokens, with its indexes. */
export const runsOf = ({ tokens }: Query): { run: string[]; indexes: number[] }[] =>
  tokens.flatMap((_, start) =>
    tokens.slice(start).map((_, more) => ({
      run: tokens.slice(start, start + more + 1),
      indexes: Array.from({ length: more + 1 }, (_, step) => start + step),
    })),
  );
