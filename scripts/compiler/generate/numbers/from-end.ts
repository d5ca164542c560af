import { isDeepStrictEqual } from "node:util";
import { constantOf, operatorOf, type Typed } from "../../../model/typing/typed.js";
import { rangeIn } from "../../../model/typing/value-type.js";
import { classOf, create, get, singleton, type Scala } from "../../bridge/scala.js";
import { integerNode, mapSyntax, node } from "../../bridge/syntax.js";
import { typedOf } from "../model.js";
import { repaired } from "../session.js";

const FROM_END = { kind: "index", message: "A negative index counts from the end." };

const copy = (ast: Scala) => mapSyntax(ast, () => undefined);
const arithmetic = (left: Scala, operator: string, right: Scala) =>
  node("BinOp", left, singleton(`exprlang.Ast$operator$${operator}`), right);

/** `items.size - 1`, and `_index - 1` in a field's own items, are negative only where there is no item at all. */
function isLastItem(subject: Typed, index: Typed): boolean {
  const [count, one] = index.operands;
  if (operatorOf(index) !== "-" || !count || !one || constantOf(one) !== 1n) return false;
  if (count.expression.kind === "name" && count.expression.name === "_index")
    return subject.expression.kind === "name" && subject.member?.field.repeat !== undefined;
  const isSize = /\.(?:size|length)$/.test(count.method ?? "");
  return isSize && isDeepStrictEqual(count.operands[0]?.expression, subject.expression);
}

/** Adds the size of a list to an index that is negative, and leaves any other expression as it is. */
export function countedFromEnd(translator: Scala, ast: Scala): Scala {
  if (classOf(ast) !== "Subscript") return ast;
  const [subject, index] = typedOf(translator, ast).operands as [Typed, Typed];
  if ((rangeIn(index.type)?.min ?? 0n) >= 0n || isLastItem(subject, index)) return ast;
  const [list, place, constant] = [get(ast, "value"), get(ast, "idx"), constantOf(index)];
  const method = create("exprlang.Ast$identifier", subject.type.kind === "bytes" ? "length" : "size");
  const size = node("Attribute", copy(list), method);
  const isNegative = node("Compare", copy(place), singleton("exprlang.Ast$cmpop$Lt"), integerNode(0n));
  const counted =
    constant === undefined
      ? node("IfExp", isNegative, arithmetic(size, "Add", copy(place)), copy(place))
      : arithmetic(size, "Sub", integerNode(-constant));
  return repaired(FROM_END, node("Subscript", list, counted));
}
