import type { Field } from "../../model/type.js";
import type { Meaning } from "./meaning.js";
import { transition } from "./wording.js";

/** What `contents` and `valid` demand, as keys of `Meaning`. */
interface Demands {
  values?: string[] | undefined;
  min?: string | undefined;
  max?: string | undefined;
  expr?: string | undefined;
  inEnum?: true | undefined;
}

type Checked = [field: Field, meaning: Meaning];

/** How the values that a field accepts differ. Accepting more is compatible. */
export function compareAccepted(
  old: Checked,
  current: Checked,
): { isLooser: boolean; text: string } | undefined {
  const [before, after] = [demandsOf(...old), demandsOf(...current)];
  const isLooser = implies(before, after);
  if (isLooser && implies(after, before)) return undefined;
  const label = [old, current].some(([field]) => field.valid) ? "`valid`" : "`contents`";
  const text = transition(label, textOf(old[0]), textOf(current[0]));
  return { isLooser, text: isLooser ? `${text}, which accepts more` : text };
}

const byteList = (hex: string) => `[${(hex.match(/../g) ?? []).map((byte) => `0x${byte}`).join(", ")}]`;

function demandsOf({ contents, valid = {} }: Field, meaning: Meaning): Demands {
  const only = contents === undefined ? valid.eq : byteList(contents);
  const [min, max, expr] = [valid.min, valid.max, valid.expr].map((text) => text && meaning(text));
  return {
    values: (only === undefined ? valid.anyOf : [only])?.map(meaning),
    min,
    max,
    expr,
    inEnum: valid.inEnum,
  };
}

const isAtMost = (a: string | undefined, b: string | undefined) =>
  a !== undefined &&
  b !== undefined &&
  (a === b || (/^-?\d+$/.test(a) && /^-?\d+$/.test(b) && BigInt(a) <= BigInt(b)));

/** Whether every value that passes `given` is known to pass `wanted`. */
function implies(given: Demands, wanted: Demands): boolean {
  const allowed = new Set(wanted.values);
  return (
    (!wanted.values || (given.values?.every((value) => allowed.has(value)) ?? false)) &&
    (wanted.min === undefined || (given.values ?? [given.min]).every((low) => isAtMost(wanted.min, low))) &&
    (wanted.max === undefined || (given.values ?? [given.max]).every((high) => isAtMost(high, wanted.max))) &&
    (wanted.expr === undefined || wanted.expr === given.expr) &&
    (!wanted.inEnum || given.inEnum === true)
  );
}

function textOf({ contents, valid }: Field): string | undefined {
  if (contents !== undefined) return byteList(contents);
  if (!valid || valid.eq !== undefined) return valid?.eq;
  const { min, max, anyOf, expr, inEnum } = valid;
  const parts = { min, max, "any-of": anyOf && `[${anyOf.join(", ")}]`, expr, "in-enum": inEnum };
  return Object.entries(parts)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}`))
    .join(", ");
}
