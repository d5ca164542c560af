import { isDataType } from "../../compiler/bridge/data-types.js";
import { classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { mayBeAstral } from "../../compiler/generate/characters.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { markedBits } from "../../model/encoding.js";

export const COMPILER = "languages.JavaScriptCompiler";
export const TRANSLATOR = "translators.JavaScriptTranslator";

const note = (message: string) => ({ kind: "runtime", message });
const INTEGERS = note(
  "A signed 64-bit integer, or a bit field of more than 32 bits, is read by a helper: the runtime's way is wrong.",
);
const TERMINATOR = note(
  "A terminator that is included, or is longer than a byte, is read by a helper: the runtime's way is wrong.",
);
const ENCODING = note(
  "Text is decoded by a helper where the runtime lacks the encoding, takes it for another or drops a leading U+FEFF.",
);
const CHARACTERS = note("A string is counted in characters, where JavaScript would count UTF-16 units.");
const TO_INTEGER = note("`to_i` refuses a string that is no number, where JavaScript would give `NaN`.");

const DECODERS = new Map([
  ["ISO-8859-1", "_latin1"],
  ["IBM437", "_ibm437"],
  ["UTF-32LE", "_utf32le"],
  ["UTF-32BE", "_utf32be"],
]);

/** The call of a helper in place of a read that the runtime gets wrong, given the official call. */
function readByHelper(type: Scala, io: string, official: string): string | undefined {
  const [, method = "", args = ""] = /\.(read\w+)\((.*)\)$/s.exec(official) ?? [];
  if (isDataType(type, "IntMultiType") && method.startsWith("readS8"))
    return repaired(INTEGERS, `_${method}(${io})`);
  if (classOf(type) === "BitsType" && get<number>(type, "width") > 32)
    return repaired(INTEGERS, `_${method}(${io}, ${args})`);
  if (classOf(type) !== "BytesTerminatedType") return undefined;
  const isLong = toArray(get(type, "terminator")).length > 1;
  if (!isLong && !get<boolean>(type, "include")) return undefined;
  return repaired(TERMINATOR, `_readTerminated(${io}, ${isLong ? args : args.replace(/^\d+/, "[$&]")})`);
}

/** Goes around the faults of the JavaScript runtime, and the language's own idea of a string. */
export function repairRuntime(): void {
  patch<[Scala, Scala, string, Scala]>(COMPILER, "parseExpr", (_, original, type, assigned, io, endian) => {
    const official = original(type, assigned, io, endian);
    return readByHelper(type, io, official) ?? official;
  });
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const bits = markedBits(encoding);
    const decoder = bits ? `_utf${bits}Marked` : DECODERS.get(encoding);
    if (decoder) return repaired(ENCODING, `${decoder}(${bytes})`);
    const isMisread = /^(?:UTF-(?:8|16[LB]E)|windows-1252)$/.test(encoding);
    return isMisread ? repaired(ENCODING, `_decode(${bytes}, "${encoding}")`) : original(bytes, encoding);
  });
  const characters = (self: Scala, text: Scala) =>
    repaired(CHARACTERS, `Array.from(${translate(self, text)})`);
  patch<[Scala]>(TRANSLATOR, "strLength", (self, original, text) =>
    mayBeAstral(self, text) ? `${characters(self, text)}.length` : original(text),
  );
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, original, text, from, to) =>
    mayBeAstral(self, text)
      ? `${characters(self, text)}.slice(${translate(self, from)}, ${translate(self, to)}).join("")`
      : original(text, from, to),
  );
  patch<[Scala, Scala]>(TRANSLATOR, "strToInt", (self, _, text, radix) =>
    repaired(TO_INTEGER, `_toInteger(${translate(self, text)}, ${translate(self, radix)})`),
  );
}
