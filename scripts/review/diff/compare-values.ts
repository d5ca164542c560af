import { pathText, type Step } from "../../inspect/failure.js";
import type { Value } from "../../inspect/node/samples.js";
import { membersOf, type TypeDef } from "../../model/type.js";
import { unicodeEscape } from "../../text.js";
import { remembering } from "./matching.js";
import type { Side, Sides } from "./side.js";
import { code } from "./wording.js";

/** A field that two revisions read differently from one file. */
export interface Difference {
  /** Its first place: `chunks[2].body.width`. */
  field: string;
  steps: Step[];
  /** Both values, worded for a message. */
  old: string;
  current: string;
  /** In how many items of the lists around it it differs. */
  count: number;
}

/** The characters shown of a long text, or of bytes, which take three each. */
const EXCERPT = 60;

type Struct = { [id: string]: Value };
const isStruct = (value: Value): value is Struct =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isEnum = (value: Value): value is { name: string | null; value: Value } =>
  isStruct(value) &&
  Object.keys(value).join() === "name,value" &&
  (value.name === null || typeof value.name === "string") &&
  /^(number|bigint)$/.test(typeof value.value);
const hasFailed = (value: Value | undefined) => value === undefined || (isStruct(value) && "$error" in value);

/**
 * Makes a function that lists each field in which the values of one file differ. Renames are seen through,
 * and what only one revision has, or has read, is left out: those are changes and failures of their own.
 */
export function valueComparer(sides: Sides): (old: Value, current: Value) => Difference[] {
  const { matching } = sides;
  const [oldTypes, newTypes] = [typesByKeys(sides.old), typesByKeys(sides.current)];
  const members = [...sides.current.enums.values()].flatMap((each) => matching.pairs(each.members));
  const renamed = new Set(members.map(([a, b]) => `${a.id} ${b.id}`));

  /** The keys to compare, as each revision spells them. */
  const keysOf = remembering((both: string): [string, string][] | undefined => {
    const [before = "", after = ""] = both.split(" ");
    const earlier = oldTypes(before);
    const type = newTypes(after).find((each) => earlier.includes(matching.oldOf(each) as TypeDef));
    if (type) return matching.pairs(membersOf(type)).map(([a, b]) => [a.id, b.id]);
    const shared = after.split(",").filter((key) => before.split(",").includes(key));
    // The details of a marker such as `$ref` hold names.
    return before === after || shared.length > 0
      ? shared.filter((key) => !key.startsWith("$")).map((key) => [key, key])
      : undefined;
  });

  return (old, current) => {
    const found = new Map<string, Difference>();
    const steps: Step[] = [];
    function note(a: Value, b: Value): void {
      const key = steps.map((step) => (typeof step === "number" ? "[]" : step)).join();
      const known = found.get(key);
      if (known) known.count++;
      else found.set(key, { field: pathText(steps), steps: [...steps], ...worded(a, b), count: 1 });
    }
    function inside(step: Step, a: Value | undefined, b: Value | undefined): void {
      steps.push(step);
      if (!hasFailed(a) && !hasFailed(b)) compare(a ?? null, b ?? null);
      steps.pop();
    }
    function compare(a: Value, b: Value): void {
      if (Array.isArray(a) && Array.isArray(b)) {
        if (a.length !== b.length && !isCutShort(a) && !isCutShort(b)) note(a, b);
        b.forEach((item, index) => inside(index, a[index], item));
      } else if (isEnum(a) !== isEnum(b) && !(isStruct(a) && isStruct(b))) {
        if (!Object.is(isEnum(a) ? a.value : a, isEnum(b) ? b.value : b)) note(a, b);
      } else if (isEnum(a) && isEnum(b)) {
        // A name that comes or goes follows from a member that did.
        const isOtherMember =
          ![null, b.name].includes(a.name) && b.name !== null && !renamed.has(`${a.name} ${b.name}`);
        if (isOtherMember || !Object.is(a.value, b.value)) note(a, b);
      } else if (isStruct(a) && isStruct(b)) {
        const keys = keysOf(`${Object.keys(a).join()} ${Object.keys(b).join()}`);
        if (!keys) note(a, b);
        for (const [from, to] of keys ?? []) inside(to, a[from], b[to]);
      } else if (!Object.is(a, b)) note(a, b);
    }
    if (!hasFailed(old) && !hasFailed(current)) compare(old, current);
    return [...found.values()];
  };
}

/** Reading stopped inside this value. */
function isCutShort(value: Value | undefined): boolean {
  if (value === undefined || value === null || typeof value !== "object") return false;
  return hasFailed(value) || isCutShort(Array.isArray(value) ? value.at(-1) : Object.values(value).at(-1));
}

/** A value does not say which type it has, but its keys do. After a failure it has only the first ones. */
function typesByKeys(side: Side): (keys: string) => TypeDef[] {
  const types = [...side.types.values()].map((type) => ({
    type,
    ids: membersOf(type)
      .map(({ id }) => `${id},`)
      .join(""),
  }));
  return remembering((keys: string) => {
    const whole = types.filter(({ ids }) => ids === `${keys},` || (ids === "" && keys === ""));
    return (whole.length > 0 ? whole : types.filter(({ ids }) => ids.startsWith(`${keys},`))).map(
      ({ type }) => type,
    );
  });
}

function worded(a: Value, b: Value): Pick<Difference, "old" | "current"> {
  if (typeof a !== "string" || typeof b !== "string") return { old: shown(a), current: shown(b) };
  // Bytes may differ throughout, so only the first place is shown.
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const start = Math.max(a.length, b.length) > EXCERPT ? Math.max(0, shared - (shared % 3) - EXCERPT / 4) : 0;
  // Spaces and controls may be all that differs.
  const escape = (text: string) => text.replace(/^ | $| (?= )|[^\S ]/g, unicodeEscape);
  const [old = "", current = ""] = [a, b].map((text) =>
    code(
      `${start > 0 ? "…" : ""}${escape(text.slice(start, start + EXCERPT - 1))}${text.length >= start + EXCERPT ? "…" : ""}`,
      Infinity,
    ),
  );
  return { old, current };
}

function shown(value: Value): string {
  if (value === null) return "absent";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (!isStruct(value)) return code(String(value));
  if (isEnum(value))
    return code(value.name === null ? String(value.value) : `${value.name} (${value.value})`);
  if (Object.keys(value).length === 0) return "an empty structure";
  return `a structure of ${code(Object.keys(value).join(", "))}`;
}
