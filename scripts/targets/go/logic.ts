import { call, classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import type { ArrayWriter } from "../../compiler/generate/arrays.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { captured, emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { nativeType, newVariable, resultOf, TRANSLATOR } from "./code.js";

const LAZY = {
  kind: "logic",
  message: "The right side of `and` and `or` is computed only where the left side does not decide.",
};
const BRANCHES = { kind: "conversion", message: "The variable of `?:` has a type that holds both branches." };

/** Some of Go's expressions take statements, which the compiler puts before the whole expression. */
export function repairLogic(numbers: NumberWriter, arrays: ArrayWriter): void {
  patch<[Scala, Scala], Scala>(TRANSLATOR, "trBooleanOp", (self, _, operator, values) => {
    const isAnd = classOf(operator) === "And";
    const parts = toArray(values).map((value) => captured(self, () => translate(self, value)));
    const [first, ...rest] = parts;
    for (const line of first?.lines ?? []) emit(self, line);
    if (rest.every(({ lines }) => lines.length === 0))
      return resultOf(` ((${parts.map(({ result }) => result).join(isAnd ? ") && (" : ") || (")})) `);
    const variable = newVariable(self);
    emit(self, `${variable} := ${first?.result.trim()}`);
    for (const { lines, result } of rest) {
      emit(self, `if ${isAnd ? "" : "!"}${variable} {`);
      indented(self, () => emit(self, [...lines, `${variable} = ${result.trim()}`].join("\n")));
      emit(self, "}");
    }
    return resultOf(repaired(LAZY, variable));
  });

  patch<[Scala, number], Scala>(TRANSLATOR, "translateExpr", (self, original, ast, precedence) => {
    if (classOf(ast) !== "IfExp") return original(ast, precedence);
    const wanted = numbers.wantedOf(ast);
    const plan = wanted?.plan ?? numbers.planOf(self, ast, wanted ? wanted.need : "signed");
    const type = plan?.type.name ?? nativeType(arrays.typeOf(self, ast));
    const official = nativeType(call(self, "detectType", get(ast, "ifTrue")));
    if (type === official) return original(ast, precedence);
    const { result, lines } = captured(self, () => original(ast, precedence));
    lines[0] = lines[0]?.replace(/^(var \w+) .*/, (_, start: string) => `${start} ${type};`) ?? "";
    emit(self, lines.join("\n"));
    return repaired(BRANCHES, result);
  });
}
