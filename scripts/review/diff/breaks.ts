import type { Break } from "../../model/change.js";
import type { DataType, Field } from "../../model/type.js";
import { itemTypeOf } from "../../model/typing/members.js";
import { holds, signed } from "../../model/typing/range.js";
import { isSameSetting, type Aspect } from "./aspects.js";
import { BOTH, CODE, DATA } from "./change-log.js";
import type { Side } from "./side.js";

/** What it breaks that the aspect `name` of a field differs. A side that lacks the aspect is undefined. */
export function breaksOfAspect(name: string, from: Aspect | undefined, to: Aspect | undefined): Break[] {
  // The number stays, and only its name and type differ.
  if (name === "enum") return CODE;
  // One value becomes a list, or may now be absent.
  if ((name === "repeat" && !(from && to)) || (name === "if" && !from)) return BOTH;
  if (!from || !to || (name !== "type" && !name.startsWith("case "))) return DATA;
  const isHeldAlike = (from.held ?? from.key) === (to.held ?? to.key);
  const isReadAlike =
    (from.read ?? from.key) === (to.read ?? to.key) && isSameSetting(from.setting?.value, to.setting?.value);
  return isHeldAlike ? DATA : isReadAlike ? CODE : BOTH;
}

const kindOf = (type: DataType): string => {
  if (type.kind === "array") return `${kindOf(type.item)}[]`;
  return type.kind === "bits" ? "int" : type.kind;
};

/** Whether a value is now another kind of thing, as a float is to an integer. A sketch may not know. */
export const isOtherKind = (old: Field, current: Field): boolean =>
  ![old, current].some(({ type }) => type.kind === "any") &&
  (kindOf(old.type) !== kindOf(current.type) || !old.repeat !== !current.repeat);

/** The type that typed languages give to a switch or a computed number, whose own `type` does not say it. */
export function heldAs(field: Field, side: Side): string | undefined {
  const { type, value } = field;
  if (value !== undefined) return type.kind === "int" ? `${type.signed}${type.bytes ?? 4}` : undefined;
  if (type.kind !== "switch") return undefined;
  const held = itemTypeOf(field);
  if (held.kind === "user") return side.latestPath("types", held.path);
  return held.kind === "int" ? `int ${holds(signed(32), held.range)}` : held.kind;
}
