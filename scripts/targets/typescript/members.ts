import { parseExpression } from "../../compiler/bridge/syntax.js";
import type { Expression } from "../../model/expression.js";
import { grouped } from "../../model/numbers/code.js";
import { expressionsOf } from "../../model/scope.js";
import type { Member } from "../../model/typing/definitions.js";
import type { Typed } from "../../model/typing/typed.js";
import type { Body } from "./body.js";
import { Expressions } from "./expressions.js";
import { ItemReader } from "./items.js";
import { called, indented, quoted } from "./layout.js";
import { LINKS } from "./links.js";

const ITEM: Expression = { kind: "name", name: "_" };
const has = (typed: Typed, test: (part: Typed) => unknown): boolean =>
  Boolean(test(typed)) || typed.operands.some((part) => has(part, test));
const isItem = ({ expression }: Typed) => expression.kind === "name" && expression.name === "_";

/** The private field that keeps an instance's value. The links have such fields too. */
export const cacheOf = (name: string): string =>
  `#${name}${LINKS.some((link) => link === name) ? "Value_" : ""}`;

/** Writes the code that gives one field or instance its value. */
export class MemberWriter {
  /** The code puts the value in its place before it is whole, or checked. */
  storesEarly = false;
  private readonly expressions: Expressions;
  private readonly name: string;

  constructor(
    private readonly body: Body,
    private readonly member: Member,
  ) {
    this.expressions = new Expressions(body, undefined, member);
    this.name = body.unit.nameOf(member);
  }

  /** The expression for the whole value, which is `undefined` where the member's `if` is false. */
  value(): string {
    const { condition } = this.member.field;
    if (condition === undefined) return this.presentValue();
    const typed = this.typed(condition);
    const test = this.expressions.value(typed).code;
    const value = this.expressions.assuming(typed, true, () => this.presentValue());
    const parts = [
      /\?/.test(test) ? grouped(test) : test,
      `? ${/ \? /.test(value) ? grouped(value) : value}`,
      ": undefined",
    ];
    return parts.join(" ").length > 80 ? [parts[0], ...indented(parts.slice(1))].join("\n") : parts.join(" ");
  }

  private typed(source: string | Expression): Typed {
    return this.body.unit.typed(source, this.member);
  }

  private presentValue(): string {
    const { body, member, expressions } = this;
    const { value, io, pos } = member.field;
    if (value !== undefined)
      return expressions.as(
        this.typed(value),
        body.unit.typer.ofMember(member),
        body.unit.presence.isOptional(member),
      );
    if (member.role === "field") return this.items();
    const stream = io === undefined ? body.link("io") : grouped(expressions.value(this.typed(io)).code);
    const items = this.items();
    const place = pos === undefined ? "undefined" : expressions.number(this.typed(pos));
    return called(`${stream}.at`, place, `(${body.usesOf("io") > 0 ? "io" : ""}) => ${items}`);
  }

  private items(): string {
    const { body, member, expressions } = this;
    const { repeat } = member.field;
    const callback = (parameters: string[], write: () => string) => {
      const before = body.usesOf("index");
      const code = write();
      const all = [...parameters, ...(body.usesOf("index") > before ? ["index"] : [])];
      return `(${(all.length === 1 && all[0] === "_" ? [] : all).join(", ")}) => ${code}`;
    };
    if (!repeat) return this.item();
    const read = callback([], () => this.item());
    // An item may look at those before it, so the array must be in its place from the start.
    const list = this.isSeenEarly() ? [this.early("[]")] : [];
    const { imports } = body;
    if (repeat.kind === "eos") return called(imports.runtime("repeatToEnd"), body.local("io"), read, ...list);
    if (repeat.kind === "expr")
      return called(imports.runtime("repeat"), expressions.number(this.typed(repeat.count)), read, ...list);
    const until = this.typed(repeat.condition);
    const isLast = callback([has(until, isItem) ? "value" : "_"], () => expressions.value(until).code);
    return called(imports.runtime("repeatUntil"), read, isLast, ...list);
  }

  private early(code: string): string {
    this.storesEarly = true;
    return `(this.${this.member.role === "field" ? this.name : cacheOf(this.name)} = ${code})`;
  }

  /** Whether an expression may use the array while it is being read: its own, an instance's or an item's. */
  private isSeenEarly(): boolean {
    const { unit } = this.body;
    const { member } = this;
    const mentions = (user: Member) =>
      expressionsOf(user.field).some(
        (text) =>
          text.includes(member.field.id) && has(unit.typed(text, user), (part) => part.member === member),
      );
    const usesInstances = expressionsOf(member.field).some((text) =>
      has(this.typed(text), (part) => part.member?.role === "instance"),
    );
    const isStructure = ["user", "switch"].includes(member.field.type.kind);
    return unit
      .usersOf(member.field.id)
      .some(
        (user) =>
          (user === member || isStructure || usesInstances) &&
          (user === member || user.owner !== member.owner || user.role === "instance") &&
          mentions(user),
      );
  }

  private item(): string {
    const { body, member } = this;
    const code = new ItemReader(body, member, this.expressions).read();
    const { valid, repeat } = member.field;
    if (!valid) return code;
    const test = (operator: string, text: string): Expression => ({
      kind: "operation",
      operator,
      operands: [ITEM, parseExpression(text) ?? ITEM],
    });
    const rules: [description: string, test: Expression][] = [];
    if (valid.eq !== undefined) rules.push([valid.eq, test("==", valid.eq)]);
    if (valid.min !== undefined) rules.push([`at least ${valid.min}`, test(">=", valid.min)]);
    if (valid.max !== undefined) rules.push([`at most ${valid.max}`, test("<=", valid.max)]);
    if (valid.anyOf)
      rules.push([
        `one of ${valid.anyOf.join(", ")}`,
        { kind: "operation", operator: "or", operands: valid.anyOf.map((text) => test("==", text)) },
      ]);
    if (valid.expr !== undefined)
      rules.push([
        `a value for which ${valid.expr.replace(/\s+/g, " ")}`,
        parseExpression(valid.expr) ?? ITEM,
      ]);
    const typed =
      rules.length > 0
        ? this.typed(
            rules.length > 1
              ? { kind: "operation", operator: "and", operands: rules.map(([, each]) => each) }
              : (rules[0]?.[1] ?? ITEM),
          )
        : undefined;
    const { type } = member.field;
    const check = typed
      ? new Expressions(body, repeat ? undefined : member, member).value(typed).code
      : `${body.imports.runtime("isNamed")}(${body.imports.definition("enums", type.kind === "enum" ? type.path : "")}, value)`;
    const usesValue = !typed || has(typed, (part) => isItem(part) || (!repeat && part.member === member));
    // An instance in the rule may use the field.
    const isSeen =
      !repeat && typed && has(typed, (part) => part.member?.role === "instance" && part.member !== member);
    const wanted = quoted(
      typed ? rules.map(([description]) => description).join(" and ") : "a member of the enum",
    );
    return called(
      body.imports.runtime("valid"),
      `${body.local("io")}.offset`,
      isSeen ? this.early(code) : code,
      `(${usesValue ? "value" : ""}) => ${check}`,
      wanted,
      ...(isSeen ? ["true"] : []),
    );
  }
}
