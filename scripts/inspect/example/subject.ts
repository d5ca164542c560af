import type { Expression } from "../../model/expression.js";
import { alternativesOf } from "../../model/first-read.js";
import type { Format } from "../../model/format.js";
import type { DataType, Field, TypeDef } from "../../model/type.js";
import type { Definitions } from "../../model/typing/definitions.js";
import type { Typed } from "../../model/typing/typed.js";
import { Typer } from "../../model/typing/typer.js";
import { readMembersOf, typesIn } from "./goals.js";

/** A format and its imports, with what every run needs to know of them. */
export class Subject {
  readonly definitions: Definitions;
  readonly root: TypeDef;
  /** The paths of the types that hold each type. */
  readonly users = new Map<string, string[]>();
  private readonly typer: Typer;
  private readonly expressions = new Map<TypeDef, Map<string, Typed>>();
  private readonly costs = new Map<string, number>();

  constructor(
    readonly formats: Format[],
    parse: (text: string) => Expression | undefined,
  ) {
    this.typer = new Typer(formats, parse);
    this.definitions = this.typer.definitions;
    const types = [...this.definitions.types.values()];
    this.root = types[0] as TypeDef;
    for (const type of types)
      for (const inner of new Set(readMembersOf(type).flatMap(typesIn)))
        if (!this.users.get(inner)?.push(type.path)) this.users.set(inner, [type.path]);
    const waiting = new Set(types.reverse());
    for (const type of waiting) {
      waiting.delete(type);
      const cost =
        type.fields.reduce((sum, field) => sum + this.costOfField(field), 1) + type.instances.length;
      if (!(cost < (this.costs.get(type.path) ?? Infinity))) continue;
      this.costs.set(type.path, cost);
      for (const user of this.users.get(type.path) ?? [])
        waiting.add(this.definitions.types.get(user) as TypeDef);
    }
  }

  typed(text: string, owner: TypeDef): Typed {
    const known = this.expressions.get(owner) ?? new Map<string, Typed>();
    const typed = known.get(text) ?? this.typer.ofText(text, { owner });
    if (!typed) throw new Error(`${text} is no expression`);
    this.expressions.set(owner, known.set(text, typed));
    return typed;
  }

  /** Roughly the least bytes that a type takes. It is infinite for one that always holds itself. */
  costOf(type: DataType): number {
    if (type.kind === "user") return this.costs.get(type.path) ?? Infinity;
    return ("bytes" in type ? type.bytes : undefined) ?? 1;
  }

  private costOfField(field: Field): number {
    if (field.condition !== undefined) return 1;
    if (field.sizeBits !== null) return field.sizeBits / 8;
    // A type with items may hold itself through them, so it must cost more than one without.
    if (field.repeat && field.repeat.kind !== "until") return 8;
    return alternativesOf(field).reduce((least, type) => Math.min(least, this.costOf(type)), Infinity);
  }
}
