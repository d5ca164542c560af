import { mayBeAstral } from "../../compiler/generate/characters.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { patchExpressions, type Writing } from "../../compiler/generate/expressions.js";
import { ARITHMETIC, type NumberWriter, type Wanted } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired, rewrite } from "../../compiler/generate/session.js";
import { MARKED } from "../../compiler/generate/text.js";
import { markedBits } from "../../model/encoding.js";
import { grouped } from "../../model/numbers/code.js";
import { COMPARISONS, operatorOf, type Typed } from "../../model/typing/typed.js";
import { TRANSLATOR } from "./classes.js";
import { narrowest } from "./dialect.js";
import { INT, LONG } from "./types.js";

const note = (message: string) => ({ kind: "runtime", message });
const CHARACTERS = note(
  "A string is counted, cut, reversed and ordered by its characters, in every culture.",
);
const TO_INTEGER = note("`to_i` takes a sign in any radix, and refuses a number that does not fit.");
const ENCODING = note("An encoding that .NET knows only on request, or not at all, comes from a helper.");

const AS_LONG: Wanted = { need: "signed", type: LONG, place: "other" };
const AS_INT: Wanted = { ...AS_LONG, type: INT };
const BUILT_IN = /^(?:ASCII|UTF-\d+(?:[LB]E)?|ISO-8859-1)$/;
const MISSING = /^ISO-8859-(1[046])$/;

function write(numbers: NumberWriter, { translator, typed, official, operand }: Writing) {
  const [subject, argument] = typed.operands as [Typed, Typed | undefined];
  switch (typed.method) {
    case "string.length":
      if (!mayBeAstral(translator, syntaxOf(subject.expression))) return undefined;
      return repaired(CHARACTERS, `Ksy_Length(${operand(0)})`);
    case "string.reverse":
      return repaired(CHARACTERS, `Ksy_Reverse(${operand(0)})`);
    case "string.substring":
      return repaired(
        CHARACTERS,
        `Ksy_Substring(${operand(0)}, ${operand(1, AS_LONG)}, ${operand(2, AS_LONG)})`,
      );
    case "string.to_i":
      return repaired(TO_INTEGER, `Ksy_ToInteger(${operand(0)}, ${argument ? operand(1, AS_INT) : 10})`);
    case "enum.to_i": {
      const type = narrowest(typed);
      return type === INT ? undefined : repaired(ARITHMETIC, `((${type.name}) ${grouped(operand(0))})`);
    }
    case "array.item":
      return argument && numbers.expecting([[syntaxOf(argument.expression), AS_INT]], official);
  }
  const operator = operatorOf(typed) ?? "";
  if (!COMPARISONS.has(operator) || /[=!]=/.test(operator) || subject.type.kind !== "string")
    return undefined;
  return repaired(CHARACTERS, `(Ksy_Compare(${operand(0)}, ${operand(1)}) ${operator} 0)`);
}

/** Gives the built-in methods and the encodings the meaning that they have in a spec. */
export function repairMethods(numbers: NumberWriter): void {
  patchExpressions(numbers, TRANSLATOR, (writing) => write(numbers, writing));
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const bits = markedBits(encoding);
    if (bits) return repaired(MARKED, `Ksy_Marked(${bytes}, ${bits})`);
    const part = MISSING.exec(encoding)?.[1];
    if (part) return repaired(ENCODING, `Ksy_Iso8859_${part}(${bytes})`);
    const code = original(bytes, encoding);
    if (BUILT_IN.test(encoding)) return code;
    return rewrite(ENCODING, code, /^System\.Text\.Encoding\.GetEncoding/, () => "Ksy_Encoding");
  });
}
