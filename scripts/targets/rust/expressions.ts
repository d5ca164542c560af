// The compiler decides by a `*` at the start of some code what it is. Here each value says how it is held.
import { call, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { typedOf } from "../../compiler/generate/model.js";
import { CONVERSION, NumberWriter, translate } from "../../compiler/generate/numbers/writer.js";
import { repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import { numbersOf, type Need } from "../../model/numbers/plan.js";
import { exactly, holds } from "../../model/typing/range.js";
import { COMPARISONS, constantOf, type Typed } from "../../model/typing/typed.js";
import { rangeIn, type ValueType } from "../../model/typing/value-type.js";
import { TRANSLATOR } from "./classes.js";
import { compared } from "./comparisons.js";
import { dialect, isNumeral } from "./dialect.js";
import { bareName, heldOfType, isCopy, isSame, itemOf, number, typeName, type Held } from "./held.js";
import { linkOf, ownLink } from "./links.js";
import { isForwarded, memberIn, memberValue, writing } from "./members.js";
import { methodValue } from "./methods.js";
import { holding, I32, INDEX, LITERAL } from "./types.js";
import { BORROWING, convert, copied, fresh, owned, receiver, type Value } from "./values.js";

export const numbers = new NumberWriter(dialect);

const CAST = {
  kind: "code",
  message: "A cast to the type that a value already has is left out.",
  isTentative: true as const,
};

const LINKS = new Set(["_io", "_parent", "_root"]);
const STRING: Held = { kind: "string" };

/** A type whose numbers hold the ranges of another. */
function widenedTo(held: Held, type: ValueType): Held {
  if (held.kind === "array") return { kind: "array", item: widenedTo(held.item, type) };
  return held.kind === "number" ? number(holding(rangeIn(type), held.type)) : held;
}

/** How the compiler takes an expression to be held. For a switch, that is what its cases have in common. */
const believed = (translator: Scala, { expression, type }: Typed): Held =>
  widenedTo(heldOfType(call(translator, "detectType", syntaxOf(expression))), type);

/** A number, or the result of an operator that the compiler and the dialect write. */
function planned(translator: Scala, typed: Typed, need: Need): Value {
  const ast = syntaxOf(typed.expression);
  const plan = typed.type.kind === "bool" ? undefined : numbers.planOf(translator, ast, need);
  if (!plan) return fresh(translate(translator, ast), believed(translator, typed));
  const { code } = numbers.termOf(translator, plan);
  const constant = plan.type === LITERAL ? constantOf(typed) : undefined;
  if (constant === undefined) return fresh(code, number(plan.type === LITERAL ? I32 : plan.type));
  const type = holding(exactly(constant));
  return {
    ...fresh(type === I32 ? code : repaired(CONVERSION, dialect.literal(constant, type)), number(type)),
    constant,
  };
}

/** An expression as it is stored: a switch stays in its enum. */
export function stored(translator: Scala, typed: Typed, need: Need = "exact"): Value {
  const { kind } = typed.expression;
  if (kind === "string")
    return { code: translate(translator, syntaxOf(typed.expression)), held: STRING, form: "text" };
  const isPlanned = numbersOf(typed).length > 0 || (kind === "operation" && typed.type.kind === "bool");
  return (isPlanned ? undefined : written(translator, typed)) ?? planned(translator, typed, need);
}

/** An expression as a value of the kind that the spec says. */
export function valueOf(translator: Scala, typed: Typed, need?: Need): Value {
  const value = stored(translator, typed, need);
  return value.held.kind === "switch" ? convert(value, believed(translator, typed)) : value;
}

export const valueAt = (translator: Scala, ast: Scala, need?: Need): Value =>
  valueOf(translator, typedOf(translator, ast), need);

function nameValue(translator: Scala, typed: Typed, name: string): Value | undefined {
  const member = memberIn(translator, typed);
  if (member) return memberValue(member, writing.scope && receiver(writing.scope));
  if (name === "_index") return fresh("_i", number(INDEX));
  const held = heldOfType(call(translator, "detectTypeRaw", syntaxOf(typed.expression)));
  if (LINKS.has(name)) return writing.scope ? linkOf(writing.scope, name, held) : ownLink(name, held);
  return name === "_" ? { code: "_tmpa", held, form: isCopy(held) ? "fresh" : "pointer" } : undefined;
}

function attributeValue(translator: Scala, typed: Typed, name: string): Value | undefined {
  const [{ member }, subject] = [typed, typed.operands[0] as Typed];
  if (!member)
    return LINKS.has(name)
      ? linkOf(valueOf(translator, subject), name, believed(translator, typed))
      : undefined;
  const holder = stored(translator, subject);
  if (holder.held.kind !== "switch" || isForwarded(holder.held, member))
    return memberValue(member, receiver(holder));
  return memberValue(member, repaired(BORROWING, receiver(convert(holder, believed(translator, subject)))));
}

function listValue(translator: Scala, items: Typed[], held: Held): Value {
  const item = itemOf(held) as Held;
  if (items.length === 0) return fresh(repaired(BORROWING, `<${typeName(held)}>::new()`), held);
  const bytes = items.map((each) => (each.expression.kind === "int" ? BigInt(each.expression.value) : -1n));
  const areBytes = held.kind === "bytes" && holds(dialect.types.u1.range, ...bytes.map(exactly));
  const codes = areBytes
    ? bytes.map((byte) => `0x${byte.toString(16)}u8`)
    : items.map((each) => {
        const value = convert(stored(translator, each), item);
        return value.form === "place" && !isCopy(item) ? repaired(BORROWING, owned(value)) : owned(value);
      });
  return fresh(`vec![${codes.join(", ")}]`, held);
}

function castValue(translator: Scala, typed: Typed): Value {
  const [subject, held] = [typed.operands[0] as Typed, believed(translator, typed)];
  if (subject.expression.kind === "list" && itemOf(held))
    return listValue(translator, subject.operands, held);
  const value = stored(translator, subject);
  return isSame(value.held, held) && held.kind !== "number"
    ? repaired(CAST, value)
    : convert(value, held, true);
}

function conditionalValue(translator: Scala, typed: Typed): Value {
  const [condition, ...branches] = typed.operands as [Typed, Typed, Typed];
  const held = believed(translator, typed);
  const [yes, no] = branches.map((branch) => copied(convert(stored(translator, branch), held)));
  return fresh(`if ${valueOf(translator, condition).code} { ${yes} } else { ${no} }`, held);
}

/** Undefined where the compiler's own code is right. */
function written(translator: Scala, typed: Typed): Value | undefined {
  const { expression, operands, method, type } = typed;
  if (isNumeral(typed) || numbersOf(typed).length > 0) return undefined;
  const values = () => operands.map((operand) => valueOf(translator, operand));
  const joined = () =>
    `format!("${"{}".repeat(operands.length)}", ${values()
      .map(({ code }) => code)
      .join(", ")})`;
  if (method) return methodValue(translator, typed, values());
  switch (expression.kind) {
    case "name":
      return nameValue(translator, typed, expression.name);
    case "attribute":
      return attributeValue(translator, typed, expression.name);
    case "list":
      return listValue(translator, operands, believed(translator, typed));
    case "cast":
      return castValue(translator, typed);
    case "conditional":
      return conditionalValue(translator, typed);
    case "interpolation":
      return operands.length > 0 ? fresh(joined(), STRING) : { code: '""', held: STRING, form: "text" };
    case "operation":
      if (type.kind === "string") return fresh(joined(), STRING);
      if (!COMPARISONS.has(expression.operator)) return undefined;
      return fresh(compared(translator, expression.operator, operands, values()), { kind: "bool" });
    default:
      return undefined;
  }
}

/** Writes what the compiler asks for: numbers, truth values, and the subjects and labels of switches. */
export function repairExpressions(): void {
  patchExpressions(numbers, TRANSLATOR, ({ translator, ast, typed, precedence, official }) => {
    const { kind } = typed.expression;
    if (kind === "float") return official().replace(/^\d+$/, (digits) => repaired(CONVERSION, `${digits}.0`));
    const label = kind === "enum" ? believed(translator, typed) : undefined;
    if (label?.kind === "enum") bareName(label);
    const value = written(translator, typed);
    if (!value && kind !== "conditional") return undefined;
    const plan = typed.type.kind === "bool" ? undefined : numbers.planOf(translator, ast);
    const code = value
      ? convert(value, plan ? number(plan.type) : believed(translator, typed)).code
      : official();
    return precedence > 0 && /^if | as i32$/.test(code) ? repaired(BORROWING, grouped(code)) : code;
  });
}
