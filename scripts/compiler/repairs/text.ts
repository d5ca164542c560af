import { bracedEscape } from "../../targets/literals.js";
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
} from "../scala.js";
import { isDataType } from "../describe-type.js";
import { mend, mendTrait, repaired, repairedTarget } from "./session.js";

const DOC = {
  kind: "comment",
  message: "Text of a `doc` or `doc-ref` that would break its comment is escaped.",
};
const BLANK_DOC = { kind: "comment", message: "An empty `doc`, on which the compiler stops, is left out." };
const LITERAL = {
  kind: "string",
  message: "A string literal uses escapes that the language reads correctly.",
};
const ENCODING = {
  kind: "string",
  message: "The name of an encoding that would break its string is escaped.",
};

const WRITES_DOCS = [
  "Cpp",
  "CSharp",
  "Go",
  "Java",
  "JavaScript",
  "Lua",
  "Nim",
  "PHP",
  "Python",
  "Ruby",
  "Rust",
];

/** Keeps every free text of a spec inside its comment or string. No other text reaches the code. */
export function mendTexts(): void {
  for (const language of WRITES_DOCS) {
    mend<[Scala], undefined>(`languages.${language}Compiler`, "universalDoc", (_, original, doc) =>
      original(safeDoc(doc, language)),
    );
  }
  mendTrait<[string]>("translators.CommonLiterals", "doStringLiteralBody", safeLiteral);

  // These three paste an encoding as it is written.
  mend<[string, string]>("translators.RustTranslator", "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const safe = encoding.replace(/["\\\r\u202A-\u202E\u2066-\u2069]/g, (each) =>
      bracedEscape(each.charCodeAt(0)),
    );
    return original(bytes, safe === encoding ? encoding : repaired(ENCODING, safe));
  });
  mend<[Scala]>("ConstructClassCompiler", "typeToStr", (_, original, type) =>
    withEncoding(
      type,
      /['\\\r\n\0]/g,
      (code) => `\\x${code.toString(16).padStart(2, "0")}`,
      () => original(type),
    ),
  );
  mend<[Scala, Scala]>("GraphvizClassCompiler$", "dataTypeName", (_, original, type, valid) =>
    // XML has no way to write most control characters.
    withEncoding(
      type,
      /[<>&]|[^\t\n\r -\uFFFD]/g,
      (code) => `&#${/[<>&]/.test(String.fromCharCode(code)) ? code : 0xfffd};`,
      () => original(type, valid),
    ),
  );
}

function safeDoc(doc: Scala, language: string): Scala {
  const escapeDoc = repairedTarget()?.escapeDoc;
  let isChanged = false;
  const escape = (text: string) => {
    const safe = escapeDoc?.(text) ?? text;
    if (safe !== text) isChanged = repaired(DOC, true);
    return safe;
  };
  let summary = getOptional<string>(doc, "summary");
  if (summary !== undefined && stopsCompiler(summary, language)) {
    summary = undefined;
    isChanged = repaired(BLANK_DOC, true);
  }
  summary &&= escape(summary);
  const refs = (language === "PHP" ? [] : toArray(get(doc, "ref"))).map((ref) => {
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

function stopsCompiler(summary: string, language: string): boolean {
  if (summary === "") return language === "Python" || language === "Lua";
  return /^\n+$/.test(summary) && language !== "Python" && language !== "Nim";
}

function safeLiteral(_: Scala, original: (text: string) => string, text: string): string {
  const literals = repairedTarget()?.literals;
  const pieces = literals ? text.split(literals.broken) : [];
  if (!literals || pieces.length < 2) return original(text);
  const escape = (piece: string) =>
    literals.escape(/^\p{Cs}$/u.test(piece) ? 0xfffd : (piece.codePointAt(0) ?? 0));
  return repaired(
    LITERAL,
    pieces.map((piece, index) => (index % 2 ? escape(piece) : original(piece))).join(""),
  );
}

function withEncoding(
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
