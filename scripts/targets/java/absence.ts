import { isDeepStrictEqual } from "node:util";
import { classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { parseExpression, syntaxOf } from "../../compiler/bridge/syntax.js";
import { passesOnAbsence } from "../../compiler/generate/absence.js";
import { guarded, mayBeMissing, type Current } from "../../compiler/generate/current.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate, TRANSLATE, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { COMPILER, TRANSLATOR, translatorOf } from "./code.js";

const note = (message: string) => ({ kind: "absence", message });
const VALUE = note("An instance whose value is an absent field is `null`, and does not throw.");
const CONDITION = note("A flag that is absent is false in a condition.");

/** The official code compares these with no regard to `null`. */
const UNBOXED = ["int", "float", "bool", "string"];

export type Presence = (translator: Scala, typed: Typed) => string;

/** Keeps `null` from being unboxed where the spec gives an absent field a meaning. */
export function repairAbsence(numbers: NumberWriter, current: Current): Presence {
  const mayBeNull = (typed: Typed) =>
    mayBeMissing(typed, current.field) || (!typed.mayBeAbsent && passesOnAbsence(typed.member));
  const codeOf = (translator: Scala, { expression }: Typed) =>
    numbers.expecting([[syntaxOf(expression), {}]], () => translate(translator, syntaxOf(expression)));
  const presence: Presence = (translator, typed) =>
    `${codeOf(translator, typed).replace(/\(\)$/, typed.type.kind === "enum" ? "_Id()" : "()")} != null`;

  /** Whether an instance has a value; undefined where it surely has. `known` is a condition that holds. */
  const hasValue = (translator: Scala, typed: Typed, known?: Typed): string | undefined => {
    const [first, ...branches] = typed.operands;
    if (operatorOf(typed) === "as" && first) return hasValue(translator, first, known);
    if (operatorOf(typed) === "?:" && first) {
      const [a, b] = branches.map((branch, index) => hasValue(translator, branch, index ? undefined : first));
      return (a ?? b) && `(${codeOf(translator, first)} ? ${a ?? "true"} : ${b ?? "true"})`;
    }
    const isKnown =
      known && isDeepStrictEqual(known.expression, parseExpression(typed.member?.field.condition ?? ""));
    return !isKnown && mayBeNull(typed) ? presence(translator, typed) : undefined;
  };
  patch<[Scala, Scala, Scala], undefined>(
    COMPILER,
    "instanceCalculate",
    (self, original, id, type, value) => {
      const typed = typedOf(translatorOf(self), value);
      const isUnboxed =
        ["int", "float"].includes(typed.type.kind) ||
        (!typed.member && ["bool", "enum"].includes(typed.type.kind));
      const test = isUnboxed && hasValue(translatorOf(self), typed);
      if (!test) return original(id, type, value);
      emit(self, repaired(VALUE, `if (${test}) {`));
      indented(self, () => original(id, type, value));
      emit(self, "}");
    },
  );

  const conditions = new WeakSet<Scala>();
  patch<[Scala], undefined>(COMPILER, "condIfHeader", (_, original, condition) => {
    conditions.add(condition);
    original(condition);
  });
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
    for (const condition of conditionsIn(ast)) conditions.add(condition);
    const typed = typedOf(self, ast);
    if (conditions.has(ast) && typed.type.kind === "bool" && mayBeNull(typed))
      return repaired(CONDITION, `Boolean.TRUE.equals(${original(ast, 0)})`);
    const operator = operatorOf(typed) ?? "";
    const missing = typed.operands.filter(
      (operand) => /^[=!]=$/.test(operator) && UNBOXED.includes(operand.type.kind) && mayBeNull(operand),
    );
    if (missing.length === 0) return original(ast, precedence);
    return guarded(
      operator,
      original(ast, 0),
      missing.map((operand) => `(${presence(self, operand)})`),
    );
  });
  return presence;
}

function conditionsIn(ast: Scala): Scala[] {
  const kind = classOf(ast);
  if (kind === "BoolOp") return toArray(get(ast, "values"));
  return kind === "IfExp" ? [get(ast, "condition")] : kind === "UnaryOp" ? [get(ast, "operand")] : [];
}
