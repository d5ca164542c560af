import { call, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import type { Typed } from "../../model/typing/typed.js";
import { selfName } from "./file.js";
import { BORROWING, copied, direct, type Value } from "./values.js";

/** An operand of a comparison. The compiler leaves out the parentheses that a compound one needs. */
function side(value: Value): string {
  const code = direct(value);
  const isCompound =
    code.startsWith("if ") ||
    (value.held.kind === "bool" && grouped(code.replace(/^[*!]/, "")) !== code.replace(/^[*!]/, "").trim());
  return isCompound ? repaired(BORROWING, grouped(code)) : code;
}

/** Compares two values that are no numbers. */
export function compared(translator: Scala, operator: string, operands: Typed[], values: Value[]): string {
  const [a, b] = values as [Value, Value];
  const isEquality = operator === "==" || operator === "!=";
  if (a.held.kind === "string") {
    // A `String` can be equal to a `str`, and is ordered only with another `String`.
    const left = a.form === "text" && !isEquality ? repaired(BORROWING, copied(a)) : side(a);
    return `${isEquality && left.startsWith(selfName()) ? "*" : ""}${left} ${operator} ${copied(b)}`;
  }
  const [left, right] = operands.map(({ expression }) =>
    call(translator, "detectType", syntaxOf(expression)),
  ) as [Scala, Scala];
  if (a.held.kind !== "bool" || call<boolean>(left, "equals", right))
    return `${side(a)} ${operator} ${side(b)}`;
  return `((${side(a)} as bool) ${operator} (${side(b)} as bool))`;
}
