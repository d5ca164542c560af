import { alternativesOf } from "../../model/first-read.js";
import type { Field, TypeDef } from "../../model/type.js";
import { hasRawDefault } from "../../model/typing/members.js";

/** Something that a file can reach: a type, a field, a case of its switch, or its being left out by its `if`. */
export interface Goal {
  kind: "type" | "field" | "case" | "absence";
  type: string;
  field?: string;
  /** The value of a case, as written. */
  value?: string;
}

export const keyOf = ({ kind, type, field = "", value = "" }: Goal): string =>
  `${kind} ${type}.${field} ${value}`;

/** With code in backticks. */
export function describeGoal({ kind, type, field, value }: Goal): string {
  if (kind === "type") return `the type \`${type}\``;
  const name = `\`${type}.${field}\``;
  if (kind === "case")
    return value === "_" ? `the default case of ${name}` : `the case \`${value}\` of ${name}`;
  return kind === "field" ? `the field ${name}` : `a file without ${name}`;
}

export const readMembersOf = (type: TypeDef): Field[] => [...type.fields, ...type.instances];

/** The goals of one type. */
export function goalsOf(owner: TypeDef): Goal[] {
  const ofField = (each: Field): Goal[] => {
    const at = { type: owner.path, field: each.id };
    const cases = each.type.kind === "switch" ? each.type.cases.map(({ value }) => value) : [];
    return [
      { kind: "field", ...at },
      ...[...cases, ...(hasRawDefault(each) ? ["_"] : [])].map((value): Goal => ({
        kind: "case",
        ...at,
        value,
      })),
      ...(each.condition === undefined ? [] : [{ kind: "absence" as const, ...at }]),
    ];
  };
  return [{ kind: "type", type: owner.path }, ...readMembersOf(owner).flatMap(ofField)];
}

/** The paths of the types that a field may be read as. */
export const typesIn = (field: Field): string[] =>
  field.value === undefined
    ? alternativesOf(field).flatMap((type) => (type.kind === "user" ? type.path : []))
    : [];

/** Which goals are still open in a run, and which types lead to one. */
export class Trail {
  readonly reached = new Set<string>();
  private readonly left = new Map<string, number>();
  private promising: Set<string> | undefined;

  /** `open` gives the type of each goal by its key, and `users` the types that hold each type. */
  constructor(
    private readonly open: ReadonlyMap<string, string>,
    private readonly users: ReadonlyMap<string, string[]>,
  ) {
    for (const type of open.values()) this.left.set(type, (this.left.get(type) ?? 0) + 1);
  }

  /** How many open goals this run has reached. */
  news = 0;

  isOpen(goal: Goal): boolean {
    const key = keyOf(goal);
    return this.open.has(key) && !this.reached.has(key);
  }

  reach(goal: Goal): void {
    const isNew = this.isOpen(goal);
    this.reached.add(keyOf(goal));
    if (!isNew) return;
    this.news++;
    const left = (this.left.get(goal.type) ?? 1) - 1;
    if (left > 0) this.left.set(goal.type, left);
    else if (this.left.delete(goal.type)) this.promising = undefined;
  }

  leadsOn(type: string): boolean {
    if (!this.promising) {
      this.promising = new Set(this.left.keys());
      for (const each of this.promising)
        for (const user of this.users.get(each) ?? []) this.promising.add(user);
    }
    return this.promising.has(type);
  }
}
