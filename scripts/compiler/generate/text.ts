import {
  classOf,
  create,
  get,
  getOptional,
  set,
  singleton,
  some,
  toArray,
  toList,
  type Scala,
} from "../bridge/scala.js";
import { isDataType } from "../bridge/data-types.js";
import { patch, patchTrait, repaired, currentJob } from "./session.js";

const DOC = {
  kind: "comment",
  message: "Text of a `doc` or `doc-ref` that would break its comment is escaped.",
};
const BLANK_DOC = { kind: "comment", message: "An empty `doc`, on which the compiler stops, is left out." };
const LITERAL = {
  kind: "string",
  message: "A string literal uses escapes that the language reads correctly.",
};
export const ENCODING = {
  kind: "string",
  message: "The name of an encoding that would break its string is escaped.",
};
export const MARKED = {
  kind: "runtime",
  message: "Text in `UTF-16` or `UTF-32` follows its byte-order mark, and is little-endian without one.",
};

/** What a language's compiler does with a `doc`. */
interface DocStyle {
  /** The texts on which it throws. */
  stopsOn?: RegExp | null;
  /** It writes no `doc-ref`. */
  dropsRefs?: true;
}

/** Keeps every free text of a spec inside its comment or string. No other text reaches the code. */
export function repairTexts(compiler: string, style: DocStyle = {}): void {
  patch<[Scala], undefined>(compiler, "universalDoc", (_, original, doc) => original(safeDoc(doc, style)));
  repairLiterals();
}

/** That part of `repairTexts` which a language needs whose code has no docs. */
export function repairLiterals(): void {
  patchTrait<[string]>("translators.CommonLiterals", "doStringLiteralBody", safeLiteral);
}

function safeDoc(doc: Scala, { stopsOn = /^\n+$/, dropsRefs }: DocStyle): Scala {
  const escapeDoc = currentJob().target.escapeDoc;
  let isChanged = false;
  const escape = (text: string) => {
    const safe = escapeDoc?.(text) ?? text;
    if (safe !== text) isChanged = repaired(DOC, true);
    return safe;
  };
  let summary = getOptional<string>(doc, "summary");
  if (summary !== undefined && stopsOn?.test(summary)) {
    summary = undefined;
    isChanged = repaired(BLANK_DOC, true);
  }
  summary &&= escape(summary);
  const refs = (dropsRefs ? [] : toArray(get(doc, "ref"))).map((ref) => {
    const texts = (classOf(ref) === "UrlRef" ? ["url", "text"] : ["text"]).map((key) =>
      escape(get<string>(ref, key)),
    );
    return create(`format.${classOf(ref)}`, ...texts);
  });
  if (!isChanged) return doc;
  const isEmpty = summary === undefined && refs.length === 0;
  const text = isEmpty ? some(" ") : summary === undefined ? singleton("$s_None") : some(summary);
  return create("format.DocSpec", text, toList(refs));
}

function safeLiteral(_: Scala, original: (text: string) => string, text: string): string {
  const literals = currentJob().target.literals;
  const pieces = literals ? text.split(literals.broken) : [];
  if (!literals || pieces.length < 2) return original(text);
  const escape = (piece: string) =>
    literals.escape(/^\p{Cs}$/u.test(piece) ? 0xfffd : (piece.codePointAt(0) ?? 0));
  return repaired(
    LITERAL,
    pieces.map((piece, index) => (index % 2 ? escape(piece) : original(piece))).join(""),
  );
}

/** Runs `write` with a string type's encoding escaped, for a language that pastes it as it is written. */
export function withEncoding(
  type: Scala,
  unsafe: RegExp,
  escape: (code: number) => string,
  write: () => string,
): string {
  if (!isDataType(type, "StrFromBytesType")) return write();
  const encoding = get<string>(type, "encoding");
  const safe = encoding.replace(unsafe, (character) => escape(character.charCodeAt(0)));
  if (safe === encoding) return write();
  set(type, "encoding", safe);
  try {
    return repaired(ENCODING, write());
  } finally {
    set(type, "encoding", encoding);
  }
}
