import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { node } from "../../compiler/bridge/syntax.js";
import { mayBeAstral } from "../../compiler/generate/characters.js";
import { typedOf } from "../../compiler/generate/model.js";
import { toDataType } from "../../compiler/generate/numbers/declared.js";
import { ARITHMETIC, translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { markedBits } from "../../model/encoding.js";
import { holds } from "../../model/typing/range.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { TRANSLATOR } from "./code.js";
import { INT, LONG, ULONG } from "./numbers.js";

const note = (message: string) => ({ kind: "runtime", message });
const CHARACTERS = note("A string is counted and ordered by characters, where Java would take UTF-16 units.");
const SUBSTRING = note("`substring` counts characters, and stops at the end of its string.");
const TO_INTEGER = note("`to_i` takes a number with spaces around it, or with the prefix of its base.");
const ORDER = note("`min` and `max` order `u8` items as unsigned, and byte arrays by their bytes.");
const ENCODING = note(
  "An encoding that Java lacks, or takes for another, is given by a helper or by Java's name for it.",
);

/** Java's names for what Python means. With no byte-order mark, Java alone reads big-endian. */
const CHARSETS = new Map(
  Object.entries({
    ...{ UTF16: "x-UTF-16LE-BOM", UTF32: "X-UTF-32LE-BOM", CP932: "windows-31j" },
    ...{ CP949: "x-windows-949", CP950: "x-windows-950", MACROMAN: "x-MacRoman", MACINTOSH: "x-MacRoman" },
  }),
);
const charsetOf = (encoding: string) => CHARSETS.get(encoding.toUpperCase().replace(/[-_]/g, ""));

/** The characters from 0xa0 of an encoding that Java lacks, as a string literal. */
function tableOf(translator: Scala, encoding: string): string | undefined {
  if (!/^ISO-8859-1[04]$/.test(encoding)) return undefined;
  const upper = new TextDecoder(encoding).decode(Uint8Array.from({ length: 96 }, (_, index) => 0xa0 + index));
  return translate(translator, node("Str", upper));
}

/** Writes the built-in methods whose official code is wrong. */
export function repairMethods(numbers: NumberWriter): void {
  const all = (self: Scala, ...args: Scala[]) => args.map((each) => translate(self, each)).join(", ");
  patch<[Scala]>(TRANSLATOR, "strLength", (self, original, text) =>
    mayBeAstral(self, text) ? repaired(CHARACTERS, `_length(${all(self, text)})`) : original(text),
  );
  patch<[Scala, Scala, Scala, number]>(
    TRANSLATOR,
    "doStrCompareOp",
    (self, original, left, operator, right, precedence) => {
      const sign = call<string>(self, "cmpOp", operator);
      return /[<>]/.test(sign) && mayBeAstral(self, left) && mayBeAstral(self, right)
        ? repaired(CHARACTERS, `(_compareText(${all(self, left, right)}) ${sign} 0)`)
        : original(left, operator, right, precedence);
    },
  );
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, _, ...args) =>
    repaired(SUBSTRING, `_substring(${all(self, ...args)})`),
  );
  patch<[Scala, Scala]>(TRANSLATOR, "strToInt", (self, _, text, radix) =>
    numbers.expecting([[radix, { need: "signed", type: INT, place: "argument" }]], () =>
      repaired(TO_INTEGER, `_toInteger(${all(self, text, radix)})`),
    ),
  );
  patch<[Scala]>(TRANSLATOR, "floatToInt", (self, _, value) =>
    repaired(ARITHMETIC, call<string>(self, "doCast", value, toDataType("s8"))),
  );
  for (const method of ["arrayMin", "arrayMax"])
    patch<[Scala]>(TRANSLATOR, method, (self, original, array) => {
      const { type } = typedOf(self, array);
      const range = rangeIn(type);
      const isUnsigned = range && holds(ULONG.range, range) && !holds(LONG.range, range);
      const isBytes = type.kind === "array" && type.item.kind === "bytes";
      const order = isUnsigned ? "Long::compareUnsigned" : isBytes && "KaitaiStream::byteArrayCompare";
      return order ? repaired(ORDER, `${original(array).slice(0, -1)}, ${order})`) : original(array);
    });
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (self, original, bytes, encoding) => {
    const [table, charset] = [tableOf(self, encoding), charsetOf(encoding)];
    if (table) return repaired(ENCODING, `_decodeByTable(${bytes}, ${table})`);
    if (markedBits(encoding) === "32") return repaired(ENCODING, `_decodeMarkedUtf32(${bytes})`);
    if (/^UTF-32[LB]E$/.test(encoding)) return repaired(ENCODING, `_decodeUtf32(${bytes}, "${encoding}")`);
    return original(bytes, charset ? repaired(ENCODING, charset) : encoding);
  });
  patch<[Scala, Scala]>(TRANSLATOR, "strToBytes", (self, original, text, name) => {
    const encoding = classOf(name) === "Str" ? get<string>(name, "s") : "";
    const [table, charset] = [tableOf(self, encoding), charsetOf(encoding)];
    if (table) return repaired(ENCODING, `_encodeByTable(${all(self, text)}, ${table})`);
    return original(text, charset ? repaired(ENCODING, node("Str", charset)) : name);
  });
}
