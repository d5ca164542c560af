import { formatOf, type Format } from "./format.js";
import type { EnumDef, Field, TypeDef } from "./type.js";
import { partsOf } from "./type.js";

/** A string literal, or a name with what stands before it: `.size`, `kind::gzip`. */
const TOKEN = /"(?:\\.|[^"\\])*"|'[^']*'|\.?\s*\b[a-z_]\w*(?:\s*::\s*[a-z_]\w*)*/g;

/** The names in an expression that start a reference: no attribute after a dot, nothing inside a string. */
export function namesIn(expression: string): { index: number; text: string; steps: string[] }[] {
  return [...expression.matchAll(TOKEN)]
    .filter(([token]) => !/^["'.]/.test(token))
    .map(({ 0: token, index }) => {
      const text = token.trimStart();
      return { index: index + token.length - text.length, text, steps: text.split(/\s*::\s*/) };
    });
}

/** Finds what a name means as the compiler does: from the type outwards, then among the imports. */
export function resolveName(defined: { has(path: string): boolean }, from: string, name: string) {
  const scope = from.split("::");
  const bare = name.replace(/[([].*|\s/gs, "");
  for (let depth = scope.length; depth >= 0; depth--) {
    const path = [...scope.slice(0, depth), bare].join("::");
    if (defined.has(path)) return path;
  }
  return undefined;
}

/** Finds the enum that a type means by `steps`, as the compiler does: from the type outwards, then in imports. */
export function findEnum(enums: Map<string, EnumDef>, from: TypeDef, steps: string[]): EnumDef | undefined {
  const scope = from.path.split("::");
  for (let depth = scope.length; depth >= 0; depth--) {
    const found = enums.get([...scope.slice(0, depth), ...steps].join("::"));
    if (found) return found;
  }
  return undefined;
}

/** The text of every expression of a field. */
export function expressionsOf({ type, extent, repeat, valid, ...field }: Field): string[] {
  const inType = partsOf(type).flatMap((part) => {
    if (part.kind === "switch") return [part.on, ...part.cases.map(({ value }) => value)];
    return part.kind === "user" ? part.args : [];
  });
  return [
    ...inType,
    ...[field.condition, field.value, field.pos, field.io, field.parent, field.process, extent?.size],
    ...[valid?.eq, valid?.min, valid?.max, valid?.expr, ...(valid?.anyOf ?? [])],
    repeat?.kind === "until" ? repeat.condition : repeat?.kind === "expr" ? repeat.count : undefined,
  ].filter((text) => text !== undefined);
}

/** The paths of the types inside other specs that a format reads, such as `riff::chunk`. */
export function innerImports({ id, types }: Format): string[] {
  return types
    .flatMap((type) => [...type.fields, ...type.instances.filter(({ value }) => value === undefined)])
    .flatMap((field) => partsOf(field.type))
    .flatMap((part) =>
      part.kind === "user" && part.path.includes("::") && formatOf(part.path) !== id ? part.path : [],
    );
}
