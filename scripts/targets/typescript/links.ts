import { formatOf } from "../../model/format.js";
import { expressionsOf } from "../../model/scope.js";
import { partsOf, type TypeDef } from "../../model/type.js";
import type { Typed } from "../../model/typing/typed.js";
import type { Unit } from "./unit.js";

/** What a structure may need besides its members, under the names of its constructor's arguments. */
export type Link = "io" | "parent" | "root" | "isLittleEndian";

export const LINKS: Link[] = ["io", "parent", "root", "isLittleEndian"];
export const LINK_BY_NAME = new Map<string, Link>([
  ["_io", "io"],
  ["_parent", "parent"],
  ["_root", "root"],
]);

/** Each includes those before it: needed while reading, kept for the instances, or open to other structures. */
export const [TAKEN, KEPT, EXPOSED] = [1, 2, 3] as const;

/** Which links each type needs. Objects that carry no others are smaller, and faster to make. */
export class Links {
  private readonly levels = new Map<TypeDef, Partial<Record<Link, number>>>();

  constructor(private readonly unit: Unit) {
    for (const owner of unit.types.values()) {
      // An importer often reads from this stream, and the file is best the same with and without importers.
      if (!owner.path.includes("::")) this.need(owner, "io", EXPOSED);
      const { endianSwitch, toStringExpression } = owner;
      for (const text of endianSwitch
        ? [endianSwitch.on, ...endianSwitch.cases.map(({ value }) => value)]
        : [])
        this.scan(unit.typed(text, { owner }), owner, TAKEN);
      if (toStringExpression !== undefined) this.scan(unit.typed(toStringExpression, { owner }), owner, KEPT);
    }
    for (const member of unit.members) {
      const { owner, field, role } = member;
      const level = role === "instance" ? KEPT : TAKEN;
      for (const text of expressionsOf(field)) this.scan(unit.typed(text, member), owner, level);
      if (role === "param" || field.value !== undefined) continue;
      if (field.io === undefined) this.need(owner, "io", level);
      if (partsOf(field.type).some((part) => "endian" in part && part.endian === "dynamic"))
        this.need(owner, "isLittleEndian", level);
    }
  }

  levelOf(type: TypeDef, link: Link): number {
    return this.levels.get(type)?.[link] ?? 0;
  }

  /** Whether a type is its own root in every file. */
  isAlwaysRoot(type: TypeDef): boolean {
    return !type.path.includes("::") && this.unit.presence.creationsOf(type).length === 0;
  }

  /** What a type's constructor takes before its params. */
  takenBy(type: TypeDef): Link[] {
    const isOwn = (link: Link) =>
      (link === "root" && this.isAlwaysRoot(type)) || (link === "isLittleEndian" && type.endianSwitch);
    return LINKS.filter((link) => link === "io" || (this.levelOf(type, link) > 0 && !isOwn(link)));
  }

  private need(type: TypeDef, link: Link, level: number): void {
    const before = this.levelOf(type, link);
    this.levels.set(type, { ...this.levels.get(type), [link]: Math.max(before, level) });
    if (before > 0 || link === "io" || link === "parent" || !this.takenBy(type).includes(link)) return;
    for (const { member } of this.unit.presence.creationsOf(type))
      this.need(member.owner, link, member.role === "instance" ? KEPT : TAKEN);
  }

  private scan({ expression, operands }: Typed, owner: TypeDef, level: number): void {
    if ("name" in expression && expression.name === "_sizeof") return;
    for (const operand of operands) this.scan(operand, owner, level);
    const link = "name" in expression && LINK_BY_NAME.get(expression.name);
    const subject = operands[0]?.type;
    if (!link) return;
    if (!subject) return this.need(owner, link, level);
    const known = subject.kind === "user" ? this.unit.types.get(subject.path) : undefined;
    if (known) return this.need(known, link, EXPOSED);
    // Any type of the spec may stand behind a structure of unknown type, as may those that it reads.
    const candidates = this.unit.members
      .filter((member) => formatOf(member.owner.path) === formatOf(owner.path))
      .flatMap((member) => [
        member.owner.path,
        ...partsOf(member.field.type).flatMap((part) => (part.kind === "user" ? part.path : [])),
      ]);
    for (const type of candidates.flatMap((path) => this.unit.types.get(path) ?? []))
      this.need(type, link, EXPOSED);
  }
}
