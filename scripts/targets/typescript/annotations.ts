import { alternativesOf } from "../../model/first-read.js";
import type { Member } from "../../model/typing/definitions.js";
import { hasRawDefault } from "../../model/typing/members.js";
import { holds, SAFE } from "../../model/typing/range.js";
import type { Typed } from "../../model/typing/typed.js";
import { roundsIntegers, valueTypeOf, type ValueType } from "../../model/typing/value-type.js";
import type { Imports } from "./imports.js";
import { quoted } from "./layout.js";
import type { Unit } from "./unit.js";

/** An integer is a `number` where all of its values are safe. An enum's value is one wherever that value is. */
export const isBig = (type: ValueType): boolean => "range" in type && !holds(SAFE, type.range);

/** A switch over floats and 64-bit integers is a `number | bigint`. Expressions take it as a float. */
export const isMixed = (member: Member | undefined): boolean =>
  member !== undefined && roundsIntegers(alternativesOf(member.field).map(valueTypeOf));

const PLAIN = {
  float: "number",
  bool: "boolean",
  string: "string",
  bytes: "Uint8Array",
  struct: "object",
  any: "unknown",
};

const arrayOf = (union: string[]) => (union.length > 1 ? `(${union.join(" | ")})[]` : `${union.join()}[]`);
const unique = (union: string[]) => (union.includes("unknown") ? ["unknown"] : [...new Set(union)]);

/** Writes TypeScript's types. A list stands for the union of its items. */
export class Annotations {
  constructor(
    private readonly unit: Unit,
    private readonly imports: Imports,
  ) {}

  ofType(type: ValueType): string[] {
    switch (type.kind) {
      case "int":
        return [isBig(type) ? "bigint" : "number"];
      case "enum":
        return [this.imports.definition("enums", type.path, false), ...(isBig(type) ? ["bigint"] : [])];
      case "user":
        if (this.unit.types.has(type.path)) return [this.imports.definition("types", type.path, false)];
        return [`${this.imports.runtime("Opaque", false)}<${quoted(type.path)}>`];
      case "array":
        return [arrayOf(this.ofType(type.item))];
      case "stream":
        return [this.imports.runtime("Stream", false)];
      default:
        return [PLAIN[type.kind]];
    }
  }

  ofMember(member: Member): string {
    return unique([
      ...this.present(member, 0),
      ...(this.unit.presence.isOptional(member) ? ["undefined"] : []),
    ]).join(" | ");
  }

  /** Of one item of a member that is read. */
  ofItem(member: Member): string[] {
    const { field } = member;
    const whole = this.unit.typer.ofMember(member);
    const type = whole.kind === "array" ? whole.item : whole;
    const types = isVague(type) || isMixed(member) ? alternativesOf(field).map(valueTypeOf) : [type];
    const unmatched = hasRawDefault(field) ? ["Uint8Array"] : [];
    return unique([...types.flatMap((each) => this.ofType(each)), ...unmatched]);
  }

  private present(member: Member, depth: number): string[] {
    const { field, role } = member;
    const type = this.unit.typer.ofMember(member);
    if (role !== "param" && field.value === undefined)
      return field.repeat ? [arrayOf(this.ofItem(member))] : this.ofItem(member);
    return (
      (field.value !== undefined &&
        depth < 8 &&
        this.passedOn(this.unit.typed(field.value, member), depth)) ||
      this.ofType(type)
    );
  }

  /** A value instance that only passes on a switch has that switch's union. */
  private passedOn({ member, type }: Typed, depth: number): string[] | undefined {
    return member && !isMixed(member) && (isVague(type) || type.kind === "array")
      ? this.present(member, depth + 1)
      : undefined;
  }
}

const isVague = ({ kind }: ValueType) => kind === "struct" || kind === "any";
