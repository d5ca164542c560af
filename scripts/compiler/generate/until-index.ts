import { subexpressions, type Expression } from "../../model/expression.js";
import { singleton, type Scala } from "../bridge/scala.js";
import { integerNode, mapSyntax, node, toExpression } from "../bridge/syntax.js";
import { patch, repaired } from "./session.js";

const UNTIL_INDEX = {
  kind: "index",
  message: "`_index` in `repeat-until` is that of the item that was just read.",
};

const isIndex = (part: Expression) => part.kind === "name" && part.name === "_index";
const hasIndex = (ast: Scala) => subexpressions(toExpression(ast)).some(isIndex);

const withEarlierIndex = (ast: Scala) =>
  mapSyntax(ast, (part) =>
    isIndex(toExpression(part))
      ? node("BinOp", part, singleton("exprlang.Ast$operator$Sub"), integerNode(1n))
      : undefined,
  );

/** For a language whose loop counts an item before it tests `repeat-until`. Python's tests first. */
export function repairUntilIndex(compiler: string): void {
  patch<[Scala, string, Scala, Scala], undefined>(
    compiler,
    "condRepeatUntilFooter",
    (_, original, id, io, type, until) =>
      original(id, io, type, hasIndex(until) ? repaired(UNTIL_INDEX, withEarlierIndex(until)) : until),
  );
}
