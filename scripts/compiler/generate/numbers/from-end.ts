import { constantOf } from "../../../model/typing/typed.js";
import { classOf, create, get, singleton, type Scala } from "../../bridge/scala.js";
import { integerNode, node } from "../../bridge/syntax.js";
import { typedOf } from "../model.js";
import { repaired } from "../session.js";

const FROM_END = { kind: "index", message: "A negative index counts from the end." };

/** Makes `items[items.size - 1]` of `items[-1]`, and leaves any other expression as it is. */
export function countedFromEnd(translator: Scala, ast: Scala): Scala {
  if (classOf(ast) !== "Subscript") return ast;
  const [subject, index] = typedOf(translator, ast).operands;
  const back = -((index && constantOf(index)) ?? 0n);
  if (back <= 0n) return ast;
  const list = get(ast, "value");
  const size = node(
    "Attribute",
    list,
    create("exprlang.Ast$identifier", subject?.type.kind === "bytes" ? "length" : "size"),
  );
  return repaired(
    FROM_END,
    node("Subscript", list, node("BinOp", size, singleton("exprlang.Ast$operator$Sub"), integerNode(back))),
  );
}
