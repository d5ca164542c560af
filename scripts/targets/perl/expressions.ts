import type { Scala } from "../../compiler/bridge/scala.js";
import { isPlainSlice } from "../../compiler/generate/characters.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { MARKED } from "../../compiler/generate/text.js";
import { markedBits } from "../../model/encoding.js";
import { grouped } from "../../model/numbers/code.js";
import { holds, SAFE } from "../../model/typing/range.js";
import { constantOf } from "../../model/typing/typed.js";
import { rangeIn } from "../../model/typing/value-type.js";

export const TRANSLATOR = "translators.PerlTranslator";

const note = (message: string) => ({ kind: "expression", message });
const TO_INTEGER = note("`to_i` takes any base and sign, and refuses a string or a float that is no number.");
const BOOLEAN = note("The `to_i` of a boolean is 0 or 1, where Perl's false is an empty string.");
const SUBSTRING = note("A `substring` that starts past the end, or ends before it starts, is empty.");
const EXTREME = note("`min` and `max` compare bytes and integers beyond 2^53 exactly.");
const UNICODE = note("Text keeps characters such as U+FFFF, which `Encode` would replace.");

/** How `unpack` reads the units of an encoding. */
const UNITS = new Map(Object.entries({ "UTF-16BE": "n", "UTF-16LE": "v", "UTF-32BE": "N", "UTF-32LE": "V" }));

const helper = (name: string, translator: Scala, ...args: Scala[]) =>
  `${name}(${args.map((ast) => translate(translator, ast)).join(", ")})`;

function repairConversions(): void {
  patch<[Scala, Scala]>(TRANSLATOR, "strToInt", (self, _, text, radix) =>
    repaired(TO_INTEGER, helper("_to_integer", self, text, radix)),
  );
  patch<[Scala]>(TRANSLATOR, "floatToInt", (self, _, value) =>
    repaired(TO_INTEGER, helper("_truncate", self, value)),
  );
  // The other overload is inlined in this one.
  patch<[Scala]>(TRANSLATOR, "boolToInt__Lio_kaitai_struct_exprlang_Ast$expr__O", (self, original, value) => {
    const { member } = typedOf(self, value);
    const isBit = member && member.role !== "param" && member.field.value === undefined;
    return isBit ? original(value) : repaired(BOOLEAN, `(${grouped(translate(self, value))} ? 1 : 0)`);
  });
}

/** `List::Util` compares through floats. */
function repairExtremes(): void {
  for (const [method, index] of [
    ["arrayMin", 0],
    ["arrayMax", -1],
  ] as const)
    patch<[Scala]>(TRANSLATOR, method, (self, original, array) => {
      const { type } = typedOf(self, array);
      const isBytes = type.kind === "array" && type.item.kind === "bytes";
      if (!isBytes && holds(SAFE, rangeIn(type) ?? SAFE)) return original(array);
      const sorted = `sort { $a ${isBytes ? "cmp" : "<=>"} $b } @{${translate(self, array)}}`;
      return repaired(EXTREME, `(${sorted})[${index}]`);
    });
}

/** Makes the built-in methods mean in Perl what they mean in the spec. */
export function repairExpressions(): void {
  repairConversions();
  repairExtremes();
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const bits = markedBits(encoding);
    const orders = ["BE", "LE"].map((order) => `'${UNITS.get(`UTF-${bits}${order}`)}'`);
    if (bits) return repaired(MARKED, `_decode_marked(${orders.join(", ")}, ${bytes})`);
    const unit = UNITS.get(encoding.toUpperCase());
    if (unit) return repaired(UNICODE, `_decode_units('${unit}', ${bytes})`);
    return original(bytes, /^UTF-8$/i.test(encoding) ? repaired(UNICODE, "utf8") : encoding);
  });
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, original, text, from, to) =>
    isPlainSlice(self, from, to) && constantOf(typedOf(self, from)) === 0n
      ? original(text, from, to)
      : repaired(SUBSTRING, helper("_substring", self, text, from, to)),
  );
}
