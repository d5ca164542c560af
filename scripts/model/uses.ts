import type { Format } from "./format.js";
import { expressionsOf, findEnum, namesIn } from "./scope.js";
import { membersOf, partsOf } from "./type.js";

/** A field that is of a type or enum, or names an enum's member. */
export interface Use {
  kind: "type" | "enum";
  /** What is used. */
  path: string;
  /** The type that has the field. */
  owner: string;
  field: string;
}

/** Every use of a type or enum by `format`. `unit` holds it and all that it imports. */
export function findUses(format: Format, unit: Format[]): Use[] {
  const enums = new Map(unit.flatMap((each) => each.enums).map((each) => [each.path, each]));
  return format.types.flatMap((type) =>
    membersOf(type).flatMap((field) => {
      const parts = partsOf(field.type);
      const types = parts.flatMap((part) => (part.kind === "user" && !part.opaque ? part.path : []));
      const named = expressionsOf(field)
        .flatMap((text) => (text.includes("::") ? namesIn(text) : []))
        .flatMap(({ steps }) => findEnum(enums, type, steps.slice(0, -1))?.path ?? []);
      const typed = parts.flatMap((part) => (part.kind === "enum" ? part.path : []));
      const uses = (kind: Use["kind"], paths: string[]) =>
        [...new Set(paths)].map((path) => ({ kind, path, owner: type.path, field: field.id }));
      return [...uses("type", types), ...uses("enum", [...typed, ...named])];
    }),
  );
}
