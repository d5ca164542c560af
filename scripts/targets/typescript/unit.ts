import { parseExpression } from "../../compiler/bridge/syntax.js";
import type { Expression } from "../../model/expression.js";
import type { Format } from "../../model/format.js";
import type { ParserNames } from "../../model/parser.js";
import { expressionsOf } from "../../model/scope.js";
import type { Field, TypeDef } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import { itemTypeOf } from "../../model/typing/members.js";
import { Presence } from "../../model/typing/presence.js";
import type { Typed } from "../../model/typing/typed.js";
import { Typer } from "../../model/typing/typer.js";
import { namesOf } from "./names.js";

/** A format and its imports, with what all parts of the generator ask about them. */
export class Unit {
  readonly typer: Typer;
  readonly presence: Presence;
  readonly names: ParserNames;
  readonly members: Member[];
  private readonly users = new Map<string, Member[]>();
  private readonly typings = new Map<Field | TypeDef, Map<Expression, Typed>>();

  constructor(readonly formats: Format[]) {
    this.typer = new Typer(formats, parseExpression);
    this.presence = new Presence(this.typer);
    this.names = namesOf(formats);
    this.members = [...this.types.values()].flatMap((type) => this.membersOf(type));
  }

  get types(): ReadonlyMap<string, TypeDef> {
    return this.typer.definitions.types;
  }

  membersOf(type: TypeDef): Member[] {
    return [...this.typer.definitions.membersOf(type).values()];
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
}
