import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { typedOf, typerOf } from "../../compiler/generate/model.js";
import { translate, TRANSLATE } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { MARKED } from "../../compiler/generate/text.js";
import { markedBits } from "../../model/encoding.js";
import { grouped } from "../../model/numbers/code.js";
import { constantOf, operatorOf, type Typed } from "../../model/typing/typed.js";

export const TRANSLATOR = "translators.RubyTranslator";

const note = (message: string) => ({ kind: "expression", message });
const DIVISION = note("A float that may hold an integer is divided as a float.");
const TO_INTEGER = note("`to_i` refuses a string that is no number, where Ruby would give 0.");
const COPY = note("`to_s` decodes a copy of its bytes, where Ruby would turn the field itself into text.");
const SUBSTRING = note("A `substring` that starts past the end is empty.");
const ENUM = note("The table of an enum's numbers is called by its right name.");

/** A param, a switch, a cast or a branch of `?:` may be typed as a float and hold an `Integer`. */
function isSurelyFloat(typed: Typed, depth = 0): boolean {
  const { expression, member, operands, type } = typed;
  if (type.kind !== "float" && type.kind !== "array") return false;
  if (member?.field.value !== undefined) {
    const value = depth < 8 ? typerOf().ofText(member.field.value, member) : undefined;
    return value !== undefined && isSurelyFloat(value, depth + 1);
  }
  if (member) return member.role !== "param" && member.field.type.kind === "float";
  const isFloat = (operand: Typed) => isSurelyFloat(operand, depth);
  if (operatorOf(typed) === "?:") return operands.slice(1).every(isFloat);
  return expression.kind === "float" || operands[expression.kind === "list" ? "every" : "some"](isFloat);
}

function repairOperators(): void {
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
    const typed = classOf(ast) === "BinOp" && classOf(get(ast, "op")) === "Div" && typedOf(self, ast);
    if (!typed || typed.type.kind !== "float" || isSurelyFloat(typed)) return original(ast, precedence);
    const [left, right] = [translate(self, get(ast, "left")), translate(self, get(ast, "right"))];
    return repaired(DIVISION, `${grouped(left)}.fdiv(${right})`);
  });
}

function repairStrings(): void {
  patch<[Scala, Scala]>(TRANSLATOR, "strToInt", (self, _, text, radix) =>
    repaired(TO_INTEGER, `Integer(${translate(self, text)}, ${translate(self, radix)})`),
  );
  patch<[Scala, string]>(
    TRANSLATOR,
    "bytesToStr__Lio_kaitai_struct_exprlang_Ast$expr__T",
    (self, original, bytes, encoding) =>
      classOf(bytes) === "List"
        ? original(bytes, encoding)
        : call<string>(
            self,
            "bytesToStr__T__T",
            repaired(COPY, `${grouped(translate(self, bytes))}.dup`),
            encoding,
          ),
  );
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const bits = markedBits(encoding);
    if (!bits) return original(bytes, encoding);
    const isBig = `raw.b.start_with?("${bits === "32" ? "\\0\\0" : ""}\\xFE\\xFF".b)`;
    const decode = `raw.encode('UTF-8', ${isBig} ? 'UTF-${bits}BE' : 'UTF-${bits}LE')`;
    return repaired(MARKED, `${grouped(bytes)}.then { |raw| ${decode} }.delete_prefix("\\uFEFF")`);
  });
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "strSubstring", (self, original, text, from, to) => {
    const code = original(text, from, to);
    return constantOf(typedOf(self, from)) === 0n ? code : repaired(SUBSTRING, `${code}.to_s`);
  });
}

/** The official code also renames the types before the enum, where their names contain its name. */
function repairEnums(): void {
  patch<[Scala]>(TRANSLATOR, "enumInverseMap", (self, original, type) => {
    const name = get(get(get(type, "enumSpec"), "value"), "name");
    const right = call<string>(self, "enumDirectMap", name).replace(/[^:]+$/, "I__$&");
    return right === original(type) ? right : repaired(ENUM, right);
  });
}

/** Makes expressions mean in Ruby what they mean in the spec. Its integers need no help. */
export function repairExpressions(): void {
  repairOperators();
  repairStrings();
  repairEnums();
}
