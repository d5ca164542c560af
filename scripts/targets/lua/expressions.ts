import { classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { isPlainSlice, mayBeMultibyte } from "../../compiler/generate/characters.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { tableOf } from "./encodings.js";

export const TRANSLATOR = "translators.LuaTranslator";

const note = (message: string) => ({ kind: "expression", message });
const CHARACTERS = note("A string is counted, cut and reversed by characters, where Lua would take bytes.");
const ENCODING = note("Text is decoded by a helper where the runtime lacks the encoding.");
const UNNAMED = note(
  "A value that its enum does not name is kept as its number, where the runtime gives `nil`.",
);
const LITERAL = note("An array literal is put in parentheses before an item is taken from it.");

function repairStrings(): void {
  patch<[Scala]>(TRANSLATOR, "strLength", (self, original, text) =>
    mayBeMultibyte(self, text) ? repaired(CHARACTERS, `utf8.len(${translate(self, text)})`) : original(text),
  );
  patch<[Scala]>(TRANSLATOR, "strReverse", (self, original, text) =>
    mayBeMultibyte(self, text) ? repaired(CHARACTERS, `_reverse(${translate(self, text)})`) : original(text),
  );
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, original, text, from, to) =>
    isPlainSlice(self, from, to) && !mayBeMultibyte(self, text)
      ? original(text, from, to)
      : repaired(
          CHARACTERS,
          `_substring(${[text, from, to].map((part) => translate(self, part)).join(", ")})`,
        ),
  );
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const [, bits, order = ""] = /^UTF[-_]?(16|32)(LE|BE)?$/i.exec(encoding) ?? [];
    if (bits) {
      const endian = { LE: ', "<"', BE: ', ">"' }[order.toUpperCase()] ?? "";
      return repaired(ENCODING, `_decode_units(${bytes}, ${Number(bits) / 8}${endian})`);
    }
    return /^(?:ASCII|UTF-8)$/i.test(encoding) || tableOf(encoding) === undefined
      ? original(bytes, encoding)
      : repaired(ENCODING, `_decode_table(${bytes}, _ENCODINGS["${encoding}"])`);
  });
}

function repairEnums(): void {
  patch<[Scala, string]>(TRANSLATOR, "doEnumById", (_, original, definition, number) =>
    repaired(UNNAMED, `_enum(${original(definition, "").slice(0, -2)}, ${number})`),
  );
  patch<[Scala, Scala]>(TRANSLATOR, "enumToInt", (self, original, value, type) =>
    typedOf(self, value).expression.kind === "enum"
      ? original(value, type)
      : repaired(UNNAMED, `_enum_number(${translate(self, value)})`),
  );
}

/** `{1, 2}[1]` is no expression in Lua. */
function repairArrays(): void {
  const isLiteral = (ast: Scala): boolean =>
    classOf(ast) === "CastToType" ? isLiteral(get(ast, "value")) : classOf(ast) === "List";
  for (const method of ["arraySubscript", "arrayFirst", "arrayLast"])
    patch<[Scala, ...Scala[]]>(TRANSLATOR, method, (self, original, array, ...index) => {
      const code = original(array, ...index);
      if (!isLiteral(array)) return code;
      const literal = translate(self, array);
      return repaired(LITERAL, `(${literal})${code.slice(literal.length)}`);
    });
}

/** Makes strings, enums and arrays mean in Lua what they mean in the spec. */
export function repairExpressions(): void {
  repairStrings();
  repairEnums();
  repairArrays();
}
