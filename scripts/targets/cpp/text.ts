import { classOf, get, toArray, type Scala, call } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { mayBeMultibyte } from "../../compiler/generate/characters.js";
import { patchExpressions, type Writing } from "../../compiler/generate/expressions.js";
import type { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import { COMPILER, TRANSLATOR } from "./classes.js";

const note = (message: string) => ({ kind: "runtime", message });
const CHARACTERS = note("A string is counted, cut and reversed by characters, where C++ would take bytes.");
const TO_INTEGER = note("`to_i` has 64 bits, and refuses a string or a float that is no such number.");
const DECODING = note("Shift_JIS keeps `\\` and `~`, and Hebrew and Vietnamese text keeps its last letter.");
const OPEN_END = note("A terminator that need not be there is read in a way that allows the stream to end.");

function write({ translator, typed, operand }: Writing): string | undefined {
  const [subject, first, second] = typed.operands as [Typed, Typed?, Typed?];
  const isMultibyte = () => mayBeMultibyte(translator, syntaxOf(subject.expression));
  switch (typed.method) {
    case "string.length":
      return isMultibyte() ? repaired(CHARACTERS, `ksy_length(${operand(0)})`) : undefined;
    case "string.reverse":
      return isMultibyte() ? repaired(CHARACTERS, `ksy_reverse(${operand(0)})`) : undefined;
    case "string.substring": {
      // `substr` throws where it would start after the end.
      const isPrefix = first && second && constantOf(first) === 0n && (constantOf(second) ?? -1n) >= 0n;
      if (isPrefix && !isMultibyte()) return undefined;
      return repaired(CHARACTERS, `ksy_substring(${operand(0)}, ${operand(1)}, ${operand(2)})`);
    }
    case "string.to_i":
      return repaired(TO_INTEGER, `ksy_to_integer(${operand(0)}, ${first ? operand(1) : 10})`);
    case "float.to_i":
      return repaired(TO_INTEGER, `ksy_truncate(${operand(0)})`);
    default:
      return undefined;
  }
}

/** Goes around the faults of the runtime, and the language's own idea of a string. */
export function repairStrings(numbers: NumberWriter): void {
  patchExpressions(numbers, TRANSLATOR, write);
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    if (/^(?:windows-|cp)125[58]$/i.test(encoding))
      return repaired(DECODING, `ksy_decode_apart(${bytes}, "${encoding}")`);
    const code = original(bytes, encoding);
    return /^(?:Shift.JIS|SJIS)$/i.test(encoding) ? repaired(DECODING, `ksy_shift_jis(${code})`) : code;
  });
  // The runtime's method for one byte throws at the end of the stream, whatever it is told.
  patch<[Scala, Scala, string, Scala]>(COMPILER, "parseExpr", (self, original, type, ...rest) => {
    const code = original(type, ...rest);
    if (classOf(type) !== "BytesTerminatedType" || get<boolean>(type, "eosError")) return code;
    const terminator = get(type, "terminator");
    if (toArray(terminator).length > 1) return code;
    const bytes = call<string>(call(self, "translator"), "doByteArrayLiteral", terminator);
    return repaired(OPEN_END, code.replace(/read_bytes_term\(\d+/, `read_bytes_term_multi(${bytes}`));
  });
}
