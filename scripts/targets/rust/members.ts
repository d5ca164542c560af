import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import type { Current } from "../../compiler/generate/current.js";
import { memberOf, typerOf } from "../../compiler/generate/model.js";
import { repaired } from "../../compiler/generate/session.js";
import type { Member } from "../../model/typing/definitions.js";
import type { Typed } from "../../model/typing/typed.js";
import type { Typer } from "../../model/typing/typer.js";
import { selfName } from "./file.js";
import { heldOfMember, isNumberSwitch, number, type Held, type Switch } from "./held.js";
import { nameOf } from "./specs.js";
import { accessorType } from "./types.js";
import { fresh, place, type Value } from "./values.js";

const NAMESAKE = {
  kind: "code",
  message: "A member is read and stored as its own type requires, not as a namesake's in another type.",
  isTentative: true as const,
};

/** The member whose code is being written, and the structure that names stand in, if that is another one. */
export const writing: { current: Current; scope?: Value | undefined } = { current: {} };

const namesakes = new WeakMap<Typer, Set<string>>();

/** The compiler takes the first member of a name in any type for the one that is meant, even for a stream's `size`. */
export function noteNamesake(id: string): void {
  const typer = typerOf();
  let ids = namesakes.get(typer);
  if (!ids) {
    namesakes.set(typer, (ids = new Set()));
    const shapes = new Map(["size", "pos", "is_eof"].map((name) => [name, "stream"]));
    for (const type of typer.definitions.types.values())
      for (const { field, role } of typer.definitions.membersOf(type).values()) {
        const shape = `${role === "instance"} ${field.type.kind === "switch"}`;
        if ((shapes.get(field.id) ?? shape) !== shape) ids.add(field.id);
        shapes.set(field.id, shape);
      }
  }
  if (ids.has(id)) repaired(NAMESAKE, id);
}

/** The member that an expression names, also where the compiler names it to validate it. */
export function memberIn(translator: Scala, { member, expression }: Typed): Member | undefined {
  const ast = syntaxOf(expression);
  return member ?? (classOf(ast) === "InternalName" ? memberOf(translator, get(ast, "id")) : undefined);
}

/** Reads a member of the structure that `holder` gives, or of the one being written. */
export function memberValue(member: Member, holder?: string): Value {
  const [name, held, self] = [nameOf(member), heldOfMember(member), holder ?? selfName()];
  noteNamesake(member.field.id);
  // An instance that is being validated is not yet there for its accessor.
  const isPending = holder === undefined && writing.current.field === member.field;
  const code = `${self}.${name}${member.role !== "instance" ? "()" : isPending ? ".borrow()" : "()?"}`;
  if (held.kind !== "switch") return place(`*${code}`, held);
  if (member.role === "instance" || !isNumberSwitch(held))
    return { ...place(`*${code}.as_ref().unwrap()`, held), option: code };
  return {
    ...fresh(code, number(accessorType(typerOf().ofMember(member)))),
    option: `${self}.${name}_enum()`,
  };
}

/** The enum of a switch with one case has that type's fields as methods, which give plain values as the type does. */
export function isForwarded(
  { cases: [first, ...others], variants, module }: Switch,
  member: Member,
): boolean {
  const isIn = (held: Held | undefined) => held?.kind === "user" && held.module === module;
  return (
    member.role === "field" &&
    isIn(variants[0]?.held) &&
    !["user", "switch"].includes(heldOfMember(member).kind) &&
    others.every((other) => call<boolean>(other, "equals", first))
  );
}
