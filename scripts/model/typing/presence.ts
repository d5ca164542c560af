import { formatOf } from "../format.js";
import { partsOf, type TypeDef } from "../type.js";
import type { Member } from "./definitions.js";
import { mayBeAbsent } from "./members.js";
import type { Typed } from "./typed.js";
import type { Typer } from "./typer.js";

/** A place where a type is read. */
export interface Creation {
  member: Member;
  args: string[];
}

/** Follows absent values through the instances, params and branches that pass them on. */
export class Presence {
  private readonly creations = new Map<string, Creation[]>();
  private readonly optional = new Map<Member, boolean>();

  constructor(private readonly typer: Typer) {
    const { definitions } = typer;
    for (const type of definitions.types.values())
      for (const member of definitions.membersOf(type).values()) {
        if (member.role === "param" || member.field.value !== undefined) continue;
        for (const part of partsOf(member.field.type)) {
          if (part.kind !== "user" || formatOf(part.path) !== formatOf(type.path)) continue;
          const creation = { member, args: part.args };
          if (!this.creations.get(part.path)?.push(creation)) this.creations.set(part.path, [creation]);
        }
      }
  }

  /** Where a type's own spec reads it. */
  creationsOf({ path }: TypeDef): Creation[] {
    return this.creations.get(path) ?? [];
  }

  /** Whether a member may be absent, or be given a value that may be. */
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
      sources.some(({ at, text }) => {
        const typed = text === undefined ? undefined : this.typer.ofText(text, at);
        return typed !== undefined && this.mayLack(typed, member);
      });
    this.optional.set(member, isOptional);
    return isOptional;
  }

  /**
   * Whether an expression may have no value. `except` is a member whose own value adds nothing, as when a type
   * passes a param on to itself.
   */
  mayLack({ expression, member, operands }: Typed, except?: Member): boolean {
    if (member) return member !== except && this.isOptional(member);
    const passed =
      expression.kind === "conditional" ? operands.slice(1) : expression.kind === "cast" ? operands : [];
    return passed.some((operand) => this.mayLack(operand, except));
  }
}

const known = new WeakMap<Typer, Presence>();

export function presenceOf(typer: Typer): Presence {
  const presence = known.get(typer) ?? new Presence(typer);
  known.set(typer, presence);
  return presence;
}
