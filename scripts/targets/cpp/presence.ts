import { isDeepStrictEqual } from "node:util";
import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { parseExpression, syntaxOf } from "../../compiler/bridge/syntax.js";
import { typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import type { Expression } from "../../model/expression.js";
import type { Field } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import { hasRawDefault, mayBeAbsent } from "../../model/typing/members.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";

const OPPOSITES = new Map(
  Object.entries({ "==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">" }),
);
const SCALARS = new Set(["int", "bits", "float", "bool", "enum", "string", "bytes"]);

const conjuncts = (fact: Expression): Expression[] =>
  fact.kind === "operation" && fact.operator === "and" ? fact.operands.flatMap(conjuncts) : [fact];

function negated(fact: Expression): Expression[] {
  if (fact.kind === "operation" && fact.operator === "not") return fact.operands.flatMap(conjuncts);
  const opposite = fact.kind === "operation" && OPPOSITES.get(fact.operator);
  return [
    opposite ? { ...fact, operator: opposite } : { kind: "operation", operator: "not", operands: [fact] },
  ];
}

/** What is true while a member is read: the parts of its `if`. */
export function factsOf(field: Field | undefined): Expression[] {
  const condition = field?.condition === undefined ? undefined : parseExpression(field.condition);
  return condition ? conjuncts(condition) : [];
}

/** What is known when an operand is computed: `?:`, `and` and `or` get to one only in some cases. */
export function factsAt(typed: Typed, index: number, facts: Expression[]): Expression[] {
  const operator = operatorOf(typed);
  if (operator !== "?:" && operator !== "and" && operator !== "or") return facts;
  const tests = typed.operands.slice(0, operator === "?:" ? Math.min(index, 1) : index);
  const haveHeld = operator === "and" || (operator === "?:" && index === 1);
  return [...facts, ...tests.flatMap(({ expression }) => (haveHeld ? conjuncts : negated)(expression))];
}

/** The operands whose value an expression may hand on, each with what is then known. */
function sourcesOf(typed: Typed, facts: Expression[]): [Typed, Expression[]][] {
  const indexes = operatorOf(typed) === "?:" ? [1, 2] : operatorOf(typed) === "as" ? [0] : [];
  return indexes.map((index) => [typed.operands[index] as Typed, factsAt(typed, index, facts)]);
}

const known = new WeakMap<Member, boolean>();

/** Whether a value instance may be absent because its value is. A pointer and a `ksy_any` say so themselves. */
export function inheritsAbsence(member: Member, open = new Set<Member>()): boolean {
  const { field } = member;
  if (known.has(member)) return known.get(member) === true;
  if (field.value === undefined || !SCALARS.has(field.type.kind) || open.has(member)) return false;
  const [isOutermost, value] = [open.size === 0, typerOf().ofText(field.value, member)];
  const result = value !== undefined && mayLackValue(value, factsOf(field), open.add(member));
  // Further in, a "no" may rest on a member that is still open.
  if (result || isOutermost) known.set(member, result);
  return result;
}

export function mayLackValue(typed: Typed, facts: Expression[], open?: Set<Member>): boolean {
  const { member, expression } = typed;
  if (!member) return sourcesOf(typed, facts).some((source) => mayLackValue(...source, open));
  if (inheritsAbsence(member, open)) return true;
  // The flag of a switch is also set where it has raw bytes.
  if (!mayBeAbsent(member.field) || (hasRawDefault(member.field) && !member.field.repeat)) return false;
  const isKnown = (needed: Expression) => facts.some((fact) => isDeepStrictEqual(fact, needed));
  return (
    expression.kind !== "name" || member.field.type.kind === "switch" || !factsOf(member.field).every(isKnown)
  );
}

/** Code that is true where an expression has no value; undefined where it always has one. */
export function absenceOf(translator: Scala, typed: Typed, facts: Expression[] = []): string | undefined {
  if (!mayLackValue(typed, facts)) return undefined;
  const ast = syntaxOf(typed.expression);
  if (typed.member) {
    const isOwn = classOf(ast) === "Name";
    const name = `_is_null_${get<string>(get(ast, isOwn ? "id" : "attr"), "name")}`;
    return isOwn
      ? call(translator, "doLocalName", name)
      : call(translator, "anyField", get(ast, "value"), name);
  }
  const [a, b] = sourcesOf(typed, facts).map((source) => absenceOf(translator, ...source) ?? "false");
  return b === undefined ? a : `((${translate(translator, get(ast, "condition"))}) ? ${a} : ${b})`;
}
