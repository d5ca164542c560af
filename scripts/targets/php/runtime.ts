import {
  changed,
  classOf,
  get,
  singleton,
  toArray,
  toList,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { isPlainSlice, mayBeMultibyte } from "../../compiler/generate/characters.js";
import { isWide, memberOf, typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { presenceOf } from "../../model/typing/presence.js";

export const COMPILER = "languages.PHPCompiler";
export const TRANSLATOR = "translators.PHPTranslator";

const note = (message: string) => ({ kind: "runtime", message });
const CHARACTERS = note("A string is counted and reversed by characters, where PHP would take bytes.");
const SUBSTRING = note("A `substring` that ends before it starts is empty.");
const DECODING = note(
  "Bytes that are not valid in their encoding are an error, where the runtime gives an empty string.",
);
const SHIFT_JIS = note("Shift_JIS keeps `\\` and `~`, which `iconv` takes for other characters.");
const UNTYPED = note("A param has no declared type where no type of PHP holds all of its values.");

/** Goes around the faults of the PHP runtime, and the language's own idea of a string. */
export function repairRuntime(): void {
  patch<[Scala]>(TRANSLATOR, "strLength", (self, original, text) =>
    mayBeMultibyte(self, text)
      ? repaired(CHARACTERS, `iconv_strlen(${translate(self, text)}, 'UTF-8')`)
      : original(text),
  );
  patch<[Scala]>(TRANSLATOR, "strReverse", (self, original, text) =>
    mayBeMultibyte(self, text)
      ? repaired(CHARACTERS, `ksy_reverse(${translate(self, text)})`)
      : original(text),
  );
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, original, text, from, to) =>
    isPlainSlice(self, from, to)
      ? original(text, from, to)
      : repaired(
          SUBSTRING,
          `ksy_substring(${[text, from, to].map((part) => translate(self, part)).join(", ")})`,
        ),
  );
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const official = original(bytes, encoding);
    if (encoding === "ISO-8859-1") return official;
    const code = repaired(DECODING, official.replace(/^[^(]+/, "ksy_decode"));
    return encoding === "Shift_JIS"
      ? repaired(SHIFT_JIS, `strtr(${code}, ["\\u{a5}" => '\\\\', "\\u{203e}" => '~'])`)
      : code;
  });
  patch<[Scala, Scala, Scala, boolean, Scala], undefined>(
    COMPILER,
    "classConstructorHeader",
    (self, original, name, parent, root, isHybrid, params) => {
      const loosened = toArray(params).map((param) => {
        const member = memberOf(self, get(param, "id"));
        const isOptional = member && presenceOf(typerOf()).isOptional(member);
        return isOptional ? changed(param, "dataType", singleton("datatype.DataType$AnyType")) : param;
      });
      original(name, parent, root, isHybrid, toList(loosened));
    },
  );
  patch<[Scala]>(COMPILER, "kaitaiType2NativeType", (_, original, type) =>
    isWide(type) || classOf(type) === "AnyType" ? repaired(UNTYPED, "/* mixed */") : original(type),
  );
}
