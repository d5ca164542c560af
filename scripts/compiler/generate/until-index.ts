import { subexpressions } from "../../model/expression.js";
import { classOf, isA, singleton, toArray, toList, type Scala } from "../bridge/scala.js";
import { integerNode, node, toExpression } from "../bridge/syntax.js";
import { patch, repaired } from "./session.js";

const UNTIL_INDEX = {
  kind: "index",
  message: "`_index` in `repeat-until` is that of the item that was just read.",
};

const hasIndex = (ast: Scala) =>
  subexpressions(toExpression(ast)).some((part) => part.kind === "name" && part.name === "_index");

/** A copy of a syntax tree, or of a list of them, with `_index - 1` for each `_index`. */
function withEarlierIndex(part: unknown): unknown {
  if (isA(part, "$sc_Seq")) return toList(toArray(part).map(withEarlierIndex));
  if (!isA(part, "exprlang.Ast$expr") || !hasIndex(part)) return part;
  if (classOf(part) === "Name")
    return node("BinOp", part, singleton("exprlang.Ast$operator$Sub"), integerNode(1n));
  return node(classOf(part), ...Object.values(part).map(withEarlierIndex));
}

/** For a language whose loop counts an item before it tests `repeat-until`. Python's tests first. */
export function repairUntilIndex(compiler: string): void {
  patch<[Scala, string, Scala, Scala], undefined>(
    compiler,
    "condRepeatUntilFooter",
    (_, original, id, io, type, until) =>
      original(
        id,
        io,
        type,
        hasIndex(until) ? repaired(UNTIL_INDEX, withEarlierIndex(until) as Scala) : until,
      ),
  );
}
