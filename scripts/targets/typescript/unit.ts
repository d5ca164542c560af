import { parseExpression } from "../../compiler/bridge/syntax.js";
import type { Expression } from "../../model/expression.js";
import { formatOf, type Format } from "../../model/format.js";
import type { ParserNames } from "../../model/parser.js";
import { expressionsOf } from "../../model/scope.js";
import { partsOf, type Field, type TypeDef } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import { itemTypeOf, mayBeAbsent } from "../../model/typing/members.js";
import type { Typed } from "../../model/typing/typed.js";
import { Typer } from "../../model/typing/typer.js";
import { namesOf } from "./names.js";

/** A place where a type is read. */
export interface Creation {
  member: Member;
  args: string[];
}

/** A format and its imports, with what all parts of the generator ask about them. */
export class Unit {
  readonly typer: Typer;
  readonly names: ParserNames;
  readonly members: Member[];
  private readonly creations = new Map<string, Creation[]>();
  private readonly users = new Map<string, Member[]>();
  private readonly typings = new Map<Field | TypeDef, Map<Expression, Typed>>();
  private readonly optional = new Map<Member, boolean>();

  constructor(readonly formats: Format[]) {
    this.typer = new Typer(formats, parseExpression);
    this.names = namesOf(formats);
    this.members = [...this.types.values()].flatMap((type) => this.membersOf(type));
    for (const member of this.members) {
      if (member.role === "param" || member.field.value !== undefined) continue;
      for (const part of partsOf(member.field.type)) {
        if (part.kind !== "user") continue;
        const creation = { member, args: part.args };
        if (!this.creations.get(part.path)?.push(creation)) this.creations.set(part.path, [creation]);
      }
    }
  }

  get types(): ReadonlyMap<string, TypeDef> {
    return this.typer.definitions.types;
  }

  membersOf(type: TypeDef): Member[] {
    return [...this.typer.definitions.membersOf(type).values()];
  }

  /** Where a type's own spec reads it. */
  creationsOf({ path }: TypeDef): Creation[] {
    return (
      this.creations.get(path)?.filter(({ member }) => formatOf(member.owner.path) === formatOf(path)) ?? []
    );
  }

  /** The members whose expressions have a word. */
  usersOf(word: string): Member[] {
    if (this.users.size === 0)
      for (const member of this.members)
        for (const each of new Set(expressionsOf(member.field).join(" ").match(/\w+/g)))
          if (!this.users.get(each)?.push(member)) this.users.set(each, [member]);
    return this.users.get(word) ?? [];
  }

  nameOf({ owner, field }: Member): string {
    const members = this.names.types[owner.path]?.members ?? {};
    return Object.hasOwn(members, field.id) ? (members[field.id] as string) : field.id;
  }

  /** An expression of a type, or of one of its members. The compiler has accepted it. */
  typed(source: string | Expression, { owner, field }: { owner: TypeDef; field?: Field }): Typed {
    const expression = typeof source === "string" ? parseExpression(source) : source;
    if (!expression) throw new Error(`the expression ${JSON.stringify(source)} cannot be parsed`);
    const known = this.typings.get(field ?? owner) ?? new Map<Expression, Typed>();
    const locals = ({ name }: { name: string }) => (name === "_" && field ? itemTypeOf(field) : undefined);
    const typed = known.get(expression) ?? this.typer.of(expression, { owner, locals });
    this.typings.set(field ?? owner, known.set(expression, typed));
    return typed;
  }

  /** Whether a member can be `undefined`: it may be absent, or be given a value that may be. */
  isOptional(member: Member): boolean {
    const { owner, field, role } = member;
    let isOptional = this.optional.get(member);
    if (isOptional !== undefined) return isOptional;
    // A member that is met again on the way is taken to be optional, which is safe.
    this.optional.set(member, true);
    const index = owner.params.indexOf(field);
    const sources =
      role === "param"
        ? this.creationsOf(owner).map(({ member: at, args }) => ({ at, text: args[index] }))
        : [{ at: member, text: field.value }];
    isOptional =
      mayBeAbsent(field) ||
      sources.some(({ at, text }) => text !== undefined && this.mayBeUndefined(this.typed(text, at), member));
    this.optional.set(member, isOptional);
    return isOptional;
  }

  /** `except` is a member whose own value adds nothing, as when a type passes a param on to itself. */
  mayBeUndefined(typed: Typed, except?: Member): boolean {
    const { expression, member, operands } = typed;
    if (member) return member !== except && this.isOptional(member);
    const passed =
      expression.kind === "conditional" ? operands.slice(1) : expression.kind === "cast" ? operands : [];
    return passed.some((operand) => this.mayBeUndefined(operand, except));
  }
}
