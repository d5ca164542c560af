import { pathText, type Step } from "../../inspect/failure.js";
import type { Value } from "../../inspect/node/samples.js";
import { membersOf, type TypeDef } from "../../model/type.js";
import { remembering } from "./matching.js";
import type { Side, Sides } from "./side.js";
import { code } from "./wording.js";

type Struct = { [id: string]: Value };
const isStruct = (value: Value): value is Struct =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * Says where two revisions first read different values from one file. Renames are seen through, and what
 * only one revision has is left out: those are changes of their own.
 */
export function firstDifference(sides: Sides, old: Value, current: Value): string | undefined {
  const [oldTypes, newTypes] = [typesByKeys(sides.old), typesByKeys(sides.current)];

  /** The keys to compare, as each revision spells them. */
  const keysOf = remembering((both: string): [string, string][] | undefined => {
    const [before = "", after = ""] = both.split(" ");
    const earlier = oldTypes.get(before) ?? [];
    const type = newTypes.get(after)?.find((each) => earlier.includes(sides.matching.oldOf(each) as TypeDef));
    if (type) return sides.matching.pairs(membersOf(type)).map(([a, b]) => [a.id, b.id]);
    if (before !== after) return undefined;
    // An enum's name follows from its value.
    return (after === "name,value" ? ["value"] : after.split(",")).map((key) => [key, key]);
  });

  function compare(a: Value = null, b: Value = null, steps: Step[]): string | undefined {
    const differs = () =>
      `${steps.length > 0 ? code(pathText(steps)) : "the top level"} was ${shown(a)} and is now ${shown(b)}`;
    let inner: [from: Value | undefined, to: Value | undefined, step: Step][];
    if (Array.isArray(a) && Array.isArray(b) && a.length === b.length)
      inner = b.map((item, index) => [a[index], item, index]);
    else if (isStruct(a) && isStruct(b)) {
      const keys = keysOf(`${Object.keys(a).join()} ${Object.keys(b).join()}`);
      if (!keys) return differs();
      // The only such keys are those of markers, whose details hold names.
      inner = keys.filter(([key]) => !key.startsWith("$")).map(([from, to]) => [a[from], b[to], to]);
    } else return Object.is(a, b) ? undefined : differs();
    for (const [from, to, step] of inner) {
      const difference = compare(from, to, [...steps, step]);
      if (difference) return difference;
    }
    return undefined;
  }
  return compare(old, current, []);
}

/** A value does not say which type it has, but its keys do. */
function typesByKeys(side: Side): Map<string, TypeDef[]> {
  const types = new Map<string, TypeDef[]>();
  for (const type of side.types.values()) {
    const keys = membersOf(type)
      .map(({ id }) => id)
      .join();
    if (!types.get(keys)?.push(type)) types.set(keys, [type]);
  }
  return types;
}

function shown(value: Value): string {
  if (value === null) return "absent";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (!isStruct(value)) return code(String(value));
  return `a structure of ${code(Object.keys(value).join(", "))}`;
}
