import type { Expression } from "../expression.js";
import { formatOf, type Format } from "../format.js";
import type { DataType, Field, TypeDef } from "../type.js";
import { Definitions, type Member } from "./definitions.js";
import { mayBeAbsent, MemberTypes } from "./members.js";
import { resultOf, type Bounds } from "./methods.js";
import { clamp, COUNT, exactly, holds, POSITION, rangeOf, UNBOUNDED, unsigned } from "./range.js";
import { bitSizeOf } from "./sizeof.js";
import { COMPARISONS, type Scope, type Typed } from "./typed.js";
import { combine, integer, rangeIn, valueTypeOf, type ValueType } from "./value-type.js";

/** The bounds of a language whose integers have no limit. */
export const EXACT: Bounds = { limit: UNBOUNDED, converted: UNBOUNDED, position: POSITION };

const ANY: ValueType = { kind: "any" };
const BOOL: ValueType = { kind: "bool" };

type Finding = Omit<Typed, "expression" | "operands">;

/** Gives the expressions of a format and its imports their types and ranges. */
export class Typer {
  readonly definitions: Definitions;
  private readonly members: MemberTypes;

  /** The formats must have passed the compiler's checks. What cannot be typed is `any`. */
  constructor(
    formats: readonly Format[],
    private readonly parse: (text: string) => Expression | undefined,
    private readonly bounds: Bounds = EXACT,
  ) {
    this.definitions = new Definitions(formats);
    this.members = new MemberTypes(
      this.definitions,
      bounds.limit,
      ({ text, owner }) => this.ofText(text, { owner })?.type ?? ANY,
    );
    this.members.settle();
  }

  /** The type of a member's whole value: an array where it repeats. */
  ofMember(member: Member): ValueType {
    return this.members.typeOf(member);
  }

  /** Undefined where the text is no expression. */
  ofText(text: string, scope: Scope): Typed | undefined {
    const expression = this.parse(text);
    return expression && this.of(expression, scope);
  }

  of(expression: Expression, scope: Scope): Typed {
    const operands = operandsOf(expression).map((operand) => this.of(operand, scope));
    return { expression, operands, ...this.find(expression, operands, scope) };
  }

  private find(expression: Expression, operands: Typed[], scope: Scope): Finding {
    const { owner } = scope;
    const types = operands.map(({ type }) => type);
    const [first = ANY, second = ANY, third = ANY] = types;
    switch (expression.kind) {
      case "int":
        return { type: integer(clamp(exactly(BigInt(expression.value)), UNBOUNDED)) };
      case "float":
      case "string":
      case "bool":
        return { type: { kind: expression.kind } };
      case "interpolation":
        return { type: { kind: "string" } };
      case "name": {
        const local = expression.name === "_index" ? integer(COUNT) : scope.locals?.(expression);
        return local ? { type: local } : this.inType(owner, expression.name);
      }
      case "attribute":
        return this.attribute(operands[0] as Typed, expression.name);
      case "call": {
        const [callee] = expression.operands;
        return this.method(operands, callee?.kind === "attribute" ? callee.name : "");
      }
      case "subscript":
        return this.method(operands, "item");
      case "enum": {
        const definition = this.definitions.enumNamed(owner, expression.type);
        const value = definition?.members.find(({ id }) => id === expression.member)?.value;
        if (!definition || value === undefined) return { type: ANY };
        return { type: { kind: "enum", path: definition.path, range: exactly(BigInt(value)) } };
      }
      case "sizeof":
      case "bitsizeof":
        return this.size(
          { type: this.definitions.dataType(owner, expression.type) },
          expression.kind === "sizeof" ? 8 : 1,
        );
      case "cast": {
        const item = valueTypeOf(this.definitions.dataType(owner, expression.type));
        const type = cast(first, expression.isArray ? { kind: "array", item } : item);
        return { type, ...(operands[0]?.mayBeAbsent && { mayBeAbsent: true }) };
      }
      case "conditional": {
        const isAbsent = operands.slice(1).some((branch) => branch.mayBeAbsent);
        return { type: combine(second, third), ...(isAbsent && { mayBeAbsent: true }) };
      }
      case "list":
        if (operands.length > 0 && operands.every(isByteLiteral)) return { type: { kind: "bytes" } };
        return { type: { kind: "array", item: types.reduce(combine, first) } };
      case "operation":
        return { type: this.operation(expression.operator, types) };
    }
  }

  private operation(operator: string, types: ValueType[]): ValueType {
    if (COMPARISONS.has(operator) || ["and", "or", "not"].includes(operator)) return BOOL;
    const [a, b] = types.map(rangeIn);
    if (!a || types.some(({ kind }) => kind !== "int")) return types.reduce(combine);
    return integer(clamp(rangeOf(operator, a, b), this.bounds.limit));
  }

  private attribute(subject: Typed, name: string): Finding {
    const { type, member } = subject;
    const asUser = (path: string): DataType => ({ kind: "user", path, args: [], opaque: false });
    if (name === "_sizeof") {
      const stored =
        type.kind === "user" && !member?.field.extent ? { type: asUser(type.path) } : member?.field;
      return this.size(stored ?? { type: { kind: "any" } }, 8);
    }
    if (type.kind !== "user" && type.kind !== "struct") return this.method([subject], name);
    const owner = type.kind === "user" ? this.definitions.types.get(type.path) : undefined;
    return owner ? this.inType(owner, name) : { type: { kind: name === "_io" ? "stream" : "struct" } };
  }

  private inType(owner: TypeDef, name: string): Finding {
    if (name === "_io") return { type: { kind: "stream" } };
    if (name === "_root") return { type: { kind: "user", path: formatOf(owner.path) } };
    if (name === "_parent")
      return { type: owner.parent ? { kind: "user", path: owner.parent } : { kind: "struct" } };
    if (name === "_sizeof")
      return this.size({ type: { kind: "user", path: owner.path, args: [], opaque: false } }, 8);
    const member = this.definitions.membersOf(owner).get(name);
    if (!member) return { type: ANY };
    return { type: this.ofMember(member), member, ...(mayBeAbsent(member.field) && { mayBeAbsent: true }) };
  }

  private method(operands: Typed[], name: string): Finding {
    const method = `${operands[0]?.type.kind}.${name}`;
    return { type: resultOf(method, operands, this.bounds), method };
  }

  private size(stored: Pick<Field, "type" | "extent">, unit: number): Finding {
    const bits = bitSizeOf(stored, this.definitions);
    return { type: integer(bits === undefined ? COUNT : exactly(BigInt(Math.ceil(bits / unit)))) };
  }
}

function operandsOf(expression: Expression): Expression[] {
  if (!("operands" in expression)) return [];
  const [first, ...rest] = expression.operands;
  return expression.kind === "call" && first?.kind === "attribute"
    ? [...first.operands, ...rest]
    : expression.operands;
}

const isByteLiteral = ({ expression }: Typed) =>
  expression.kind === "int" && holds(unsigned(8), exactly(BigInt(expression.value)));

/** A cast says what kind of value it is, and never changes a number. */
function cast(from: ValueType, to: ValueType): ValueType {
  if (from.kind === "array" && to.kind === "array") return { kind: "array", item: cast(from.item, to.item) };
  return from.kind === "int" && to.kind === "int" ? from : to;
}
