import type { Scala } from "../../compiler/bridge/scala.js";
import { mayBeMultibyte } from "../../compiler/generate/characters.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { builtIn, TRANSLATOR } from "./code.js";

const note = (message: string) => ({ kind: "string", message });
const CHARACTERS = note("A string is counted, cut and reversed by its characters.");
const TO_INTEGER = note("`to_i` takes any sign and base, and refuses what is no number or does not fit.");
const DECODING = note("Text is decoded by a helper where `iconv` would give other characters.");

/** Nim's strings are bytes of UTF-8, which the runtime gets from `iconv`. */
export function repairStrings(): void {
  patch<[Scala]>(TRANSLATOR, "strLength", (self, original, text) =>
    mayBeMultibyte(self, text) ? repaired(CHARACTERS, `ksLength(${translate(self, text)})`) : original(text),
  );
  // The official `reversed` keeps a combining mark behind its letter.
  patch<[Scala]>(TRANSLATOR, "strReverse", (self, original, text) =>
    mayBeMultibyte(self, text) ? repaired(CHARACTERS, `ksReverse(${translate(self, text)})`) : original(text),
  );
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, original, text, ...ends) => {
    const kinds = [text, ...ends].map((ast) => typedOf(self, ast).expression.kind);
    if (
      !mayBeMultibyte(self, text) &&
      kinds[0] !== "interpolation" &&
      kinds[1] === "int" &&
      kinds[2] === "int"
    )
      return original(text, ...ends);
    const indexes = ends.map((end) => `${builtIn("int")}(${translate(self, end)})`);
    return repaired(CHARACTERS, `ksSubstring(${translate(self, text)}, ${indexes.join(", ")})`);
  });
  patch<[Scala, Scala]>(TRANSLATOR, "strToInt", (self, _, text, radix) =>
    repaired(TO_INTEGER, `ksParseInt(${translate(self, text)}, ${translate(self, radix)})`),
  );
  patch<[Scala]>(TRANSLATOR, "floatToInt", (self, _, value) =>
    repaired(TO_INTEGER, `ksTruncate(${translate(self, value)})`),
  );
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    if (/^(?:Shift.?JIS|SJIS)$/i.test(encoding)) return repaired(DECODING, `ksShiftJis(${bytes})`);
    const isComposed = /^(?:windows-|cp)125[58]$/i.test(encoding);
    return isComposed
      ? repaired(DECODING, `ksDecodeEach(${bytes}, "${encoding}")`)
      : original(bytes, encoding);
  });
}
