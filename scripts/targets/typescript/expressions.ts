import { applied, grouped } from "../../model/numbers/code.js";
import type { Member } from "../../model/typing/definitions.js";
import { COMPARISONS, constantOf, isLiteral, type Typed } from "../../model/typing/typed.js";
import { isNumber, type ValueType } from "../../model/typing/value-type.js";
import { isBig, isMixed } from "./annotations.js";
import { calculated, coerced, integerLiteral, NUMBER, type Value } from "./arithmetic.js";
import type { Body } from "./body.js";
import { hexByte, quoted, wrapped } from "./layout.js";
import { LINK_BY_NAME } from "./links.js";
import { methodCall } from "./methods.js";

/** Writes the expressions of one member, or those of a type itself. */
export class Expressions {
  /** What TypeScript has narrowed to one value at this point. It refuses to compare those with another. */
  private narrowed: string[] = [];

  /** `pending` is a field that is being validated, and so is in the variable `value`. `_` is an item of `itemOf`. */
  constructor(
    private readonly body: Body,
    private readonly pending?: Member,
    private readonly itemOf?: Member,
  ) {}

  /** The value, which must be there: absence is an error. */
  value(typed: Typed): Value {
    const { code, type } = this.optional(typed);
    // A cast is not checked, so the member may be missing too.
    const isInDoubt =
      this.body.unit.presence.mayLack(typed) ||
      (typed.member && typed.operands[0]?.expression.kind === "cast");
    if (!isInDoubt) return { code, type };
    return {
      code: type.kind === "bool" ? `${grouped(code)} ?? false` : `${this.runtime("present")}(${code})`,
      type,
    };
  }

  /** The value as a type. It stays `undefined` where it is, if `mayBeAbsent`. */
  as(typed: Typed, to: ValueType, mayBeAbsent = false): string {
    const { imports, unit } = this.body;
    if (!mayBeAbsent || !unit.presence.mayLack(typed)) return coerced(this.value(typed), to, imports);
    const { code, type } = this.optional(typed);
    const converted = coerced({ code: "each", type }, to, imports);
    return converted === "each" ? code : `${this.runtime("ifPresent")}(${code}, (each) => ${converted})`;
  }

  /** A size, a position, a count or an index. */
  number(typed: Typed): string {
    return this.as(typed, NUMBER);
  }

  /** Runs `write` where a condition is known to be true or false. */
  assuming<T>(condition: Typed, truth: boolean, write: () => T): T {
    return this.narrowing(this.narrowedBy(condition, truth), write);
  }

  narrowing<T>(codes: string[], write: () => T): T {
    const before = this.narrowed;
    this.narrowed = [...before, ...codes];
    const result = write();
    this.narrowed = before;
    return result;
  }

  /** An operand of `===` or the subject of a switch, with a type as wide as the spec's. */
  compared(typed: Typed, other?: Typed): Value {
    const value = this.optional(typed);
    const isFixed = (each: Typed) =>
      isLiteral(each) ||
      ["string", "enum", "bool", "conditional", "interpolation"].includes(each.expression.kind) ||
      each.expression.kind === "cast" ||
      (constantOf(each) !== undefined && !each.member);
    const isNarrow =
      this.narrowed.includes(value.code) ||
      (isFixed(typed) && (!other || isFixed(other))) ||
      typed.expression.kind === "conditional";
    if (!isNarrow && typed.type.kind !== "bool") return value;
    const annotation = [
      ...this.body.annotations.ofType(typed.type),
      ...(this.body.unit.presence.mayLack(typed) ? ["undefined"] : []),
    ];
    return { ...value, code: `${grouped(value.code)} as ${annotation.join(" | ")}` };
  }

  /** The value, or `undefined` where it is absent. */
  optional(typed: Typed): Value {
    const { expression, member, type } = typed;
    const code = this.code(typed);
    const isOwn = expression.kind === "name" && expression.name === "_";
    if (!isMixed(isOwn ? this.itemOf : member)) return { code, type };
    const toFloat = type.kind === "array" ? "(each) => each.map(Number)" : "Number";
    const mayLack = this.body.unit.presence.mayLack(typed);
    if (mayLack) return { code: `${this.runtime("ifPresent")}(${code}, ${toFloat})`, type };
    return { code: type.kind === "array" ? `${grouped(code)}.map(Number)` : `Number(${code})`, type };
  }

  private code(typed: Typed): string {
    const { expression, operands, type, member, method } = typed;
    const { imports, unit } = this.body;
    const [first, second, third] = operands as [Typed, Typed, Typed];
    const isSize =
      expression.kind.endsWith("sizeof") || ("name" in expression && expression.name === "_sizeof");
    const constant = isSize || (isLiteral(typed) && operands.length < 2) ? constantOf(typed) : undefined;
    if (constant !== undefined && expression.kind !== "int") return integerLiteral(constant);
    if (method)
      return methodCall(method, operands.map((operand) => this.value(operand)) as [Value], type, imports);
    switch (expression.kind) {
      case "int":
        return integerLiteral(BigInt(expression.value));
      case "float":
      case "bool":
        return String(expression.value);
      case "string":
        return quoted(expression.value);
      case "enum": {
        const path = type.kind === "enum" ? type.path : "";
        return `${imports.definition("enums", path)}.${unit.names.enums[path]?.members[expression.member]}`;
      }
      case "name": {
        const link = LINK_BY_NAME.get(expression.name);
        if (link) return this.body.link(link);
        if (expression.name === "_index") return this.body.local("index");
        return !member || member === this.pending ? "value" : `this.${unit.nameOf(member)}`;
      }
      case "attribute": {
        const subject = grouped(this.value(first).code);
        if (member) return `${subject}.${unit.nameOf(member)}`;
        if (first.type.kind === "user" && unit.types.has(first.type.path))
          return `${subject}.${expression.name}`;
        return `${this.cast(subject, `{ ${expression.name}: ${this.body.annotations.ofType(type).join()} }`)}.${expression.name}`;
      }
      case "cast":
        return this.castOf(typed);
      case "conditional": {
        const branch = (each: Typed, truth: boolean) =>
          this.assuming(first, truth, () => this.as(each, type, true));
        const [condition, yes, no] = [this.value(first).code, branch(second, true), branch(third, false)];
        const isLong = condition.length + yes.length + no.length > 80;
        const parts = [
          first.expression.kind === "conditional" || condition.includes("??")
            ? grouped(condition)
            : condition,
          `? ${second.expression.kind === "conditional" ? grouped(yes) : yes}`,
          `: ${no}`,
        ];
        return parts.join(isLong ? "\n  " : " ");
      }
      case "list":
        return this.list(operands, type);
      case "interpolation":
        return `\`${operands.map((part) => this.templatePart(part)).join("")}\``;
      case "operation":
        return this.operation(expression.operator, typed);
      default:
        throw new Error(`no code for an expression of the kind ${expression.kind}`);
    }
  }

  /** A bracket or a quote stays in a string of its own, where it cannot be mistaken for code. */
  private templatePart(part: Typed): string {
    const { code } = this.value(part);
    const isPlain = part.expression.kind === "string" && !/[()[\]{}"`$]/.test(part.expression.value);
    return isPlain ? code.slice(1, -1) : `\${${code}}`;
  }

  private list(items: Typed[], type: ValueType): string {
    if (type.kind === "array")
      return wrapped(
        "[",
        items.map((item) => this.as(item, type.item)),
        "]",
      );
    const byte = (item: Typed) =>
      item.expression.kind === "int" ? hexByte(Number(item.expression.value)) : this.number(item);
    return wrapped("Uint8Array.of(", items.map(byte), ")");
  }

  private castOf({ operands, type }: Typed): string {
    const [operand] = operands as [Typed];
    if (operand.expression.kind === "list") return this.list(operand.operands, type);
    if (isNumber(type) && isNumber(operand.type) && (type.kind === "float" || operand.type.kind === "int"))
      return this.as(operand, type, true);
    const { code } = this.optional(operand);
    const isAbsent = this.body.unit.presence.mayLack(operand);
    const [from, to] = [operand.type, type].map((each) => this.body.annotations.ofType(each).join(" | "));
    if (from === to && type.kind !== "struct") return code;
    if (!isNumber(type)) return this.cast(code, isAbsent ? `${to} | undefined` : `${to}`);
    return `${isBig(type) ? "BigInt" : "Number"}(${this.cast(this.value(operand).code, "number | bigint")})`;
  }

  private cast(code: string, annotation: string): string {
    return `${this.runtime("cast")}<${annotation}>(${code})`;
  }

  private operation(operator: string, { operands, type }: Typed): string {
    const [a, b] = operands as [Typed, Typed];
    if (operator === "not") return applied("!", [this.value(a).code]);
    if (operator === "and" || operator === "or") return this.logic(operator === "and", operands);
    if (COMPARISONS.has(operator)) return this.comparison(operator, a, b);
    const values = operands.map((operand) => this.value(operand));
    if (type.kind === "string")
      return values
        .map(({ code }, index) => (operands[index]?.expression.kind === "operation" ? code : grouped(code)))
        .join(" + ");
    return calculated(operator, values, type, this.body.imports);
  }

  private logic(isAnd: boolean, operands: Typed[]): string {
    const known: string[] = [];
    const codes = operands.map((operand) => {
      const { code } = this.narrowing(known, () => this.value(operand));
      known.push(...this.narrowedBy(operand, isAnd));
      const isComparison =
        operand.expression.kind === "operation" && !["and", "or"].includes(operand.expression.operator);
      return isComparison ? code : grouped(code);
    });
    return codes.join(`${codes.join().length > 80 ? "\n " : ""} ${isAnd ? "&&" : "||"} `);
  }

  private comparison(operator: string, a: Typed, b: Typed): string {
    const isEquality = operator === "==" || operator === "!=";
    const strict = isEquality ? `${operator}=` : operator;
    const mayLack = isEquality && [a, b].some((each) => this.body.unit.presence.mayLack(each));
    if (a.type.kind === "bytes" && mayLack)
      return `${operator === "==" ? "" : "!"}${this.runtime("areSameBytes")}(${this.code(a)}, ${this.code(b)})`;
    if (a.type.kind === "bytes")
      return `${this.runtime("compareBytes")}(${this.value(a).code}, ${this.value(b).code}) ${strict} 0`;
    if (!isEquality) return applied(strict, [this.value(a).code, this.value(b).code]);
    if (b.expression.kind === "bool" && !mayLack)
      return b.expression.value === (operator === "==")
        ? grouped(this.value(a).code)
        : applied("!", [this.value(a).code]);
    const differs = isNumber(a.type) && isBig(a.type) !== isBig(b.type);
    // `===` takes no `number` for a `bigint`.
    const common = [a, b].find(({ type }) => type.kind === "float") ?? (isBig(a.type) ? a : b);
    const side = (own: Typed, other: Typed) =>
      differs && isBig(own.type) !== isBig(common.type)
        ? this.as(own, common.type, true)
        : this.compared(own, other).code;
    return applied(strict, [side(a, b), side(b, a)]);
  }

  /** The references that a condition narrows to one value, where it is true or false. */
  private narrowedBy({ expression, operands }: Typed, truth: boolean): string[] {
    if (expression.kind !== "operation") return [];
    if (expression.operator === (truth ? "==" : "!="))
      return operands.flatMap((each) =>
        each.member || each.expression.kind === "name" || each.method ? this.code(each) : [],
      );
    if (!["and", "or", "not"].includes(expression.operator)) return [];
    return operands.flatMap((operand) =>
      this.narrowedBy(operand, expression.operator === "not" ? !truth : truth),
    );
  }

  private runtime(name: string): string {
    return this.body.imports.runtime(name);
  }
}
