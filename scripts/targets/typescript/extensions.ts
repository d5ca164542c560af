import { parseExpression } from "../../compiler/bridge/syntax.js";
import { formatOf, type Format } from "../../model/format.js";
import { lowerCamel } from "../../model/naming.js";
import { splitProcess } from "../../model/process.js";
import { partsOf } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import type { Typed } from "../../model/typing/typed.js";
import { combine, type ValueType } from "../../model/typing/value-type.js";
import type { File } from "./body.js";
import { block, wrapped } from "./layout.js";
import { extensionsName } from "./names.js";
import type { Unit } from "./unit.js";

/** A field's `process`, split into its name and its arguments. */
export function routineOf(
  unit: Unit,
  member: Member,
): { name: string; args: Typed[]; isCustom: boolean } | undefined {
  const { process } = member.field;
  if (process === undefined) return undefined;
  const { name, list, isCustom } = splitProcess(process);
  const args = list ? parseExpression(`[${list}]`) : undefined;
  return { name, args: args ? unit.typed(args, member).operands : [], isCustom };
}

/** The method of the extensions that stands for a custom routine or an opaque type. */
export const extensionMethod = (name: string): string => lowerCamel(name.replace(/\W+/g, "_"));

export interface Extension {
  /** The path of the opaque type that it reads; undefined for a routine. */
  opaque?: string;
  args: ValueType[];
}

const known = new WeakMap<Unit, Map<string, Map<string, Extension>>>();

/** The code that one spec leaves to its user, by method. */
export function extensionsOf(unit: Unit, id: string): Map<string, Extension> {
  const byFormat = known.get(unit) ?? new Map<string, Map<string, Extension>>();
  let found = byFormat.get(id);
  if (found) return found;
  known.set(unit, byFormat.set(id, (found = new Map<string, Extension>())));
  const add = (name: string, args: Typed[], opaque?: string) => {
    const before = found.get(extensionMethod(name))?.args;
    const types = args.map(({ type }, index) => combine(type, before?.[index] ?? type));
    found.set(extensionMethod(name), { args: types, ...(opaque && { opaque }) });
  };
  for (const member of unit.members) {
    if (formatOf(member.owner.path) !== id || member.role === "param" || member.field.value !== undefined)
      continue;
    const routine = routineOf(unit, member);
    if (routine?.isCustom) add(routine.name, routine.args);
    for (const part of partsOf(member.field.type))
      if (part.kind === "user" && part.opaque)
        add(
          part.path,
          part.args.map((text) => unit.typed(text, member)),
          part.path,
        );
  }
  return found;
}

/** The specs that leave code to the user, among a format and all that it imports. */
export function extendedFormats(unit: Unit, format: Format): string[] {
  const reached = new Set([format.id]);
  for (const id of reached)
    for (const next of unit.formats.find((each) => each.id === id)?.imports ?? []) reached.add(next);
  return [...reached].filter((id) => extensionsOf(unit, id).size > 0);
}

/** The interface that a format's own extensions must fit. */
export function extensionsInterface({ unit, imports, annotations }: File, { id }: Format): string[] {
  const methods = [...extensionsOf(unit, id)].map(([name, { opaque, args }]) => {
    const rest = args.map((type, index) => `argument${index + 1}: ${annotations.ofType(type).join(" | ")}`);
    if (!opaque) return wrapped(`${name}(`, ["bytes: Uint8Array", ...rest], "): Uint8Array;");
    return wrapped(
      `${name}(`,
      [`io: ${imports.runtime("Stream", false)}`, ...rest],
      `): ${annotations.ofType({ kind: "user", path: opaque }).join()};`,
    );
  });
  const doc = "/** The `process` routines and opaque types that the spec leaves to you. */";
  return methods.length > 0 ? [doc, ...block(`export interface ${extensionsName(id)}`, methods)] : [];
}
