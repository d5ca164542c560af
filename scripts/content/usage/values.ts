import { isInternal } from "../../model/custom-keys.js";
import { formatOf } from "../../model/format.js";
import type { Field, TypeDef } from "../../model/type.js";

/** One step from the top-level type towards a field. */
export interface Step {
  owner: TypeDef;
  field: Field;
  isInstance: boolean;
}

/** A field that can be reached with no test for absence on the way. `steps` ends with it. */
export interface Reachable {
  field: Field;
  steps: Step[];
}

/** `hex` prints short bytes, `size` the length of others, and `count` the length of a repeated field. */
export type ValueKind = "int" | "float" | "bool" | "string" | "enum" | "hex" | "size" | "count";

const MAX_VALUES = 6;
const MAX_DEPTH = 3;
const MAX_HEX_BYTES = 16;
/** Types may contain themselves, so the search needs an end of its own. */
const MAX_REACHABLE = 500;

/** The named fields of the top-level type and of the structures in it, the outermost first. Helpers are left out. */
export function reachableFields(root: TypeDef, types: Map<string, TypeDef>): Reachable[] {
  const below = (owner: TypeDef, fields: Field[], steps: Step[], isInstance = false) =>
    fields
      .filter((field) => !field.id.startsWith("_") && !isInternal(field))
      .map((field) => ({ field, steps: [...steps, { owner, field, isInstance }] }));
  const found = [...below(root, root.fields, []), ...below(root, root.instances, [], true)];
  for (const { field, steps } of found) {
    if (found.length > MAX_REACHABLE || steps.length === MAX_DEPTH) break;
    const isPlain = !field.repeat && field.condition === undefined && field.value === undefined;
    const inner = isPlain && field.type.kind === "user" ? types.get(field.type.path) : undefined;
    // Where only one side has `ks-debug`, the structure is read twice or never.
    if (inner && types.get(formatOf(inner.path))?.isDebug === root.isDebug)
      found.push(...below(inner, inner.fields, steps));
  }
  return found;
}

/** The few values that an example prints, in the spec's order. */
export function chooseValues(reachable: Reachable[]): (Reachable & { kind: ValueKind })[] {
  const printable = reachable.flatMap((each) => {
    const kind = kindOf(each.field);
    return kind ? { ...each, kind } : [];
  });
  const chosen = printable.sort((a, b) => reluctance(a) - reluctance(b)).slice(0, MAX_VALUES);
  // An instance is read on demand and may not apply to every file, so it is printed only for want of fields.
  const fields = chosen.filter(({ steps }) => !steps[0]?.isInstance);
  return (fields.length >= 2 ? fields : chosen).sort((a, b) => compareSteps(a.steps, b.steps));
}

const UNITS: Record<string, string> = { size: " (bytes)", count: " (items)" };

/** What an example prints before a value. */
export const labelOf = ({ steps, kind }: Pick<Reachable, "steps"> & { kind?: ValueKind }): string =>
  steps.map(({ field }) => field.id).join(".") + (UNITS[kind ?? ""] ?? "");

function kindOf({ type, repeat, condition, value, extent, process, contents }: Field): ValueKind | undefined {
  const isAlwaysRead = condition === undefined && value === undefined;
  if (repeat) return isAlwaysRead ? "count" : undefined;
  switch (type.kind) {
    case "int":
    case "bits":
      return "int";
    case "float":
    case "bool":
    case "string":
      return type.kind;
    case "enum":
      return condition === undefined ? "enum" : undefined;
    case "bytes": {
      const length = contents === undefined ? (extent?.fixedBytes ?? Infinity) : contents.length / 2;
      if (!isAlwaysRead) return undefined;
      return length <= MAX_HEX_BYTES && process === undefined ? "hex" : "size";
    }
    default:
      return undefined;
  }
}

function reluctance({ field, steps }: Reachable): number {
  const isFiller = /reserved|padding|unknown|unused/.test(field.id);
  const isOptional = field.condition !== undefined;
  return steps.length + (isFiller || isOptional ? MAX_DEPTH : 0) + (steps[0]?.isInstance ? 2 * MAX_DEPTH : 0);
}

function compareSteps(a: Step[], b: Step[]): number {
  const position = (step?: Step) =>
    step ? [...step.owner.fields, ...step.owner.instances].indexOf(step.field) : -1;
  return a.map((step, depth) => position(step) - position(b[depth])).find(Boolean) ?? 0;
}
