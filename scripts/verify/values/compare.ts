import type { Value } from "../../inspect/dump/value.js";
import { pathText, type Step } from "../../inspect/failure.js";
import { hexPairs } from "../../inspect/preview.js";
import type { Allowances } from "../../targets/toolchain.js";
import { isStruct, type Expectation } from "./expected.js";
import type { Printed } from "./printed.js";

const LONGEST_SHOWN = 60;

/** The first place where a parser departs from the spec's meaning, as a sentence; undefined where it agrees. */
export function firstDifference(
  expected: Expectation,
  printed: Printed,
  allowances: Allowances,
): string | undefined {
  const { failure } = printed;
  if (expected.refusal) {
    if (failure && !failure.isCrash) return undefined;
    return `${failure ? `crashes (${failure.message}) on` : "accepts"} a file that it must refuse: ${expected.refusal}`;
  }
  const stop = failure && pathText(failure.steps);
  const difference = differenceIn(expected.value, printed.value, [], allowances);
  // What comes after a failure is missing because of it.
  if (failure && (!difference || difference.found === undefined || stop?.startsWith(difference.field)))
    return stop ? `\`${stop}\` fails: ${failure.message}` : failure.message;
  if (!difference) return undefined;
  const [found, wanted] = [
    shown(difference.found, difference.wanted),
    shown(difference.wanted, difference.found),
  ];
  return `\`${difference.field}\` is ${found}, and should be ${wanted}`;
}

interface Difference {
  field: string;
  wanted: Value;
  found: Value | undefined;
}

function differenceIn(
  wanted: Value,
  found: Value | undefined,
  steps: Step[],
  allowances: Allowances,
): Difference | undefined {
  const here = () => ({ field: pathText(steps), wanted, found });
  const inside = (entries: [Step, Value][], holder: object) => {
    for (const [step, value] of entries) {
      const difference = differenceIn(
        value,
        Reflect.get(holder, step) as Value | undefined,
        [...steps, step],
        allowances,
      );
      if (difference) return difference;
    }
    return undefined;
  };
  if (Array.isArray(wanted)) {
    if (!Array.isArray(found)) return here();
    return (
      inside([...wanted.slice(0, found.length).entries()], found) ??
      (found.length === wanted.length ? undefined : here())
    );
  }
  if (isStruct(wanted) && !("$name" in wanted))
    return isStruct(found) ? inside(Object.entries(wanted), found) : here();
  return found !== undefined && isSameValue(wanted, found, allowances) ? undefined : here();
}

const folded = (name: string) => name.toLowerCase().replaceAll("_", "");

/** Whether a reader printed the wanted number, text, bytes, enum value or absence. */
export function isSameValue(wanted: Value, found: Value, allowances: Allowances): boolean {
  const number = isStruct(found) && "value" in found ? (found.value ?? null) : found;
  if (isStruct(wanted)) {
    const [name, printed] = [wanted.$name, isStruct(found) ? found.name : undefined];
    const isNamed =
      typeof name !== "string" ||
      printed === undefined ||
      (typeof printed === "string" && folded(printed).includes(folded(name)));
    return isNamed && isSameValue(wanted.value ?? null, number, allowances);
  }
  if (wanted === null) return found === null || (allowances.hasNoAbsent === true && isZero(number));
  if (typeof wanted === "string")
    // Languages replace bytes that are no text each in their own way, and some cannot tell a string from bytes.
    return (
      wanted === found || wanted.includes("\ufffd") || found === hexPairs(new TextEncoder().encode(wanted))
    );
  if (typeof wanted === "boolean") return wanted === found;
  if (typeof found === "string") return !Number.isFinite(Number(wanted)) && String(wanted) === found;
  if (typeof found !== "number" && typeof found !== "bigint") return false;
  if (typeof wanted !== "bigint" || allowances.integers === "nearest")
    return Number(wanted) === Number(found);
  return found === wanted || (allowances.integers === "bits" && wanted > 0n && found === narrowed(wanted));
}

const narrowed = (value: bigint) => {
  const bits = BigInt.asIntN(64, value);
  return Number.isSafeInteger(Number(bits)) ? Number(bits) : bits;
};

const isZero = (value: Value) => !value || (Array.isArray(value) && value.length === 0);

/** A long text is shown from shortly before the place where it differs from `other`. */
function shown(value: Value | undefined, other?: Value): string {
  if (value === undefined) return "missing";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isStruct(value)) {
    const name = value.$name ?? value.name;
    const isEnum = "value" in value && Object.keys(value).length <= 2 && typeof name !== "object";
    return isEnum
      ? [shown(value.value), ...(typeof name === "string" ? [`(${name})`] : [])].join(" ")
      : "a structure";
  }
  if (typeof value !== "string") return String(value);
  let same = 0;
  while (typeof other === "string" && same < value.length && value[same] === other[same]) same++;
  const from = value.length > LONGEST_SHOWN ? Math.max(0, same - LONGEST_SHOWN / 2) : 0;
  const part = JSON.stringify(value.slice(from, from + LONGEST_SHOWN));
  return `${from > 0 ? "…" : ""}${part}${from + LONGEST_SHOWN < value.length ? "…" : ""}`;
}
