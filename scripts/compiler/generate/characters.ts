import { partsOf } from "../../model/type.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import type { Scala } from "../bridge/scala.js";
import { typedOf, typerOf } from "./model.js";

/** Whether a string may have a character that `literal` matches, as any in an encoding outside `plain` may. */
function mayHave(typed: Typed, literal: RegExp, plain: RegExp, depth = 0): boolean {
  const { expression, member, method, operands, type } = typed;
  if (expression.kind === "string") return literal.test(expression.value);
  if (type.kind === "int" || type.kind === "bool" || method === "int.to_s") return false;
  if (method === "bytes.to_s")
    return operands[1]?.expression.kind !== "string" || !plain.test(operands[1].expression.value);
  if (!member)
    return operands.length === 0 || operands.some((operand) => mayHave(operand, literal, plain, depth));
  const { value, type: stored } = member.field;
  if (value === undefined)
    return partsOf(stored).some(
      (part) => part.kind === "any" || (part.kind === "string" && !plain.test(part.encoding ?? "")),
    );
  const computed = depth < 8 ? typerOf().ofText(value, member) : undefined;
  return !computed || mayHave(computed, literal, plain, depth + 1);
}

/** Whether a string may have a character beyond U+FFFF, which takes two units of UTF-16. */
export const mayBeAstral = (translator: Scala, text: Scala): boolean =>
  mayHave(
    typedOf(translator, text),
    /[^\0-\uffff]/u,
    /^(?:ASCII|ISO-8859-|windows-125|IBM|KOI8|Shift_JIS|EUC-KR)/i,
  );

/** Whether a string may have a character beyond ASCII, which takes several bytes of UTF-8. */
export const mayBeMultibyte = (translator: Scala, text: Scala): boolean =>
  mayHave(typedOf(translator, text), /[^\0-\x7f]/, /^ASCII$/i);

/** Whether the ends of a `substring` are constants that count from the start, and lie in order. */
export function isPlainSlice(translator: Scala, from: Scala, to: Scala): boolean {
  const [start, end] = [from, to].map((ast) => constantOf(typedOf(translator, ast)));
  return start !== undefined && end !== undefined && start >= 0n && start <= end;
}
