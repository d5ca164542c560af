import { limits } from "../limits.js";
import type { Position } from "./node.js";
import { positionFinder } from "./text.js";

/** Text that cannot be read as YAML, with the place, the cause and the fix. */
export class YamlError extends Error {
  /** The map or list that it is in, where the text could be parsed that far. */
  path: (string | number)[] = [];

  constructor(
    message: string,
    readonly at: Position,
    readonly hint: string,
    readonly rule: "yaml-syntax" | "limit" = "yaml-syntax",
  ) {
    super(message);
  }
}

export const tooDeep = (at: Position): YamlError =>
  new YamlError(
    `nested more than ${limits.nestingDepth} levels deep`,
    at,
    "Flatten the nested types.",
    "limit",
  );

/** Text copied from a web page has these, and YAML takes them for letters. */
export const NO_BREAK_SPACE = {
  message: "a no-break space (U+00A0) stands where YAML needs a plain one",
  hint: "Replace it, and any others, with plain spaces.",
};

const QUOTE_IT = "Put the value in quotes, or write it as a block after `|`.";
const KEY = String.raw`^ *(?:- +)*(?:[\w-]+|'[^']*'|"[^"]*"): +`;
const QUOTED = String.raw`(?:'(?:[^']|'')*'(?!')|"(?:[^"\\]|\\.)*")`;

/** The mistakes that people usually make. Each pattern's match ends on the character at fault. */
const MISTAKES: { line: RegExp; reason?: RegExp; message: string; hint: string }[] = [
  {
    line: /^ *\t/,
    message: "this line is indented with a tab",
    hint: "YAML takes only spaces: replace the tab.",
  },
  { line: /^ *(?:- +)*(?:-|[\w-]+:)?\u00a0/, ...NO_BREAK_SPACE },
  {
    line: /^ *```/,
    message: "this line is a Markdown code fence, not YAML",
    hint: "Remove the fences around the spec.",
  },
  {
    line: new RegExp(`${KEY}[\`@%]`),
    message: "an unquoted value cannot start with a backtick, `@` or `%`",
    hint: QUOTE_IT,
  },
  {
    line: new RegExp(String.raw`${KEY}[^\s'"|>[{#](?:(?! #).)*?:(?= |$)`),
    message: 'an unquoted value contains ": ", which YAML takes for another key',
    hint: QUOTE_IT,
  },
  {
    line: new RegExp(String.raw`${KEY}(?:${QUOTED}|\[[^[\]]*\]) *[^\s#]`),
    reason: /^bad indentation/,
    message: "the value goes on after its closing quote or bracket",
    hint: "Quote the whole value, or write it as a block after `|`.",
  },
  {
    line: /^(?:[^\\]|\\[\\"])*\\/,
    reason: /escape sequence|hexadecimal/,
    message: "a backslash inside double quotes starts an escape, and this one is not valid",
    hint: "Use single quotes, or double the backslash.",
  },
  {
    line: /^ *(?:- +)*[\w-]+:(?=[^\s:])/,
    message: "a key needs a space after its colon",
    hint: "Write `key: value`.",
  },
  {
    line: /^[<=>]{7}/,
    message: "this line is the marker of a merge conflict",
    hint: "Resolve the conflict and remove its markers.",
  },
];

const lineOf = (text: string, line: number) => text.split("\n", line).at(-1)?.slice(0, 2000) ?? "";

function usualMistake(reason: string, text: string, line: number): YamlError | undefined {
  const content = lineOf(text, line);
  for (const mistake of MISTAKES) {
    const match = (mistake.reason?.test(reason) ?? true) && mistake.line.exec(content);
    if (match) return new YamlError(mistake.message, { line, column: match[0].length }, mistake.hint);
  }
  return undefined;
}

/** Rewords the parser's `reason` for giving up at a place in `text`. */
export function explainYamlError(reason: string, at: Position, text: string): YamlError {
  if (reason.includes("maxDepth")) return tooDeep(at);
  if (/null byte|non-printable|JSON character/.test(reason)) {
    const hint = "Remove it, or save the file as UTF-8 text.";
    // The parser notices only at the end of a value, which may be many lines on.
    const offset = text.search(/(?![\t\n\x85])\p{Cc}/u);
    const place = offset < 0 ? at : positionFinder(text)(offset);
    return new YamlError("the file has a control character, which YAML forbids", place, hint);
  }
  const mistake = usualMistake(reason, text, at.line);
  if (mistake) return mistake;
  if (/multiline key|expected ':'/.test(reason)) {
    const hint = "Add the colon. If it continues the text above, indent it further.";
    return new YamlError("this line stands among keys but is not `key: value`", at, hint);
  }
  if (reason === "deficient indentation")
    return new YamlError("too many lines inside quotes or brackets lack indentation", at, "Indent them.");
  const isAtColon = lineOf(text, at.line).charAt(at.column - 1) === ":";
  // A first key that is mistyped is taken for text, which this line then continues.
  const above = text.split("\n", at.line - 1).findLastIndex((line) => line.trim() !== "") + 1;
  const brokenKey = isAtColon && above > 0 && usualMistake("", text, above);
  if (brokenKey) return brokenKey;
  if (reason.startsWith("bad indentation") && isAtColon) {
    const message = 'this line is indented so that it continues the value above, but it contains ": "';
    return new YamlError(message, at, "Line a key up with the others. Write text as a block after `|`.");
  }
  const hint = "Check the indentation, quotes and brackets on this line and the one above.";
  return new YamlError(`invalid YAML: ${reason}`, at, hint);
}

/** A quote or bracket that opens on `line` and swallows the lines below. */
export function unclosed(text: string, line: number): YamlError {
  const start = /^(?:.*?[:-] +)??(?=['"[{])/.exec(lineOf(text, line))?.[0] ?? "";
  const message = "the quote or bracket that opens here is not closed properly";
  return new YamlError(message, { line, column: start.length + 1 }, "Close it, or quote the whole value.");
}
