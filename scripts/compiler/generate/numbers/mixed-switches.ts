import { alternativesOf } from "../../../model/first-read.js";
import { expressionsOf } from "../../../model/scope.js";
import { membersOf, type Field } from "../../../model/type.js";
import { roundsIntegers, valueTypeOf } from "../../../model/typing/value-type.js";
import { casesOf, isDataType } from "../../bridge/data-types.js";
import { singleton, type Scala } from "../../bridge/scala.js";
import type { Precompiled } from "../../bridge/parsed.js";
import { toValueType } from "../model.js";
import { currentJob, patch, repaired } from "../session.js";

const MIXED = {
  kind: "conversion",
  message:
    "A switch over floats and 64-bit integers keeps each case's own type, since a float would round them.",
};

const usedAsFloat = new WeakMap<Precompiled, boolean>();

/** Whether an expression names such a switch. The compiler has typed that expression as a float. */
function isUsedAsFloat(compiled: Precompiled): boolean {
  let isUsed = usedAsFloat.get(compiled);
  if (isUsed !== undefined) return isUsed;
  const fields = compiled.formats.flatMap(({ types }) => types.flatMap(membersOf));
  const words = new Set(fields.flatMap(expressionsOf).join(" ").match(/\w+/g));
  const isNamed = ({ id, valid, repeat }: Field) =>
    words.has(id) || valid !== undefined || repeat?.kind === "until";
  isUsed = fields.some((field) => isNamed(field) && roundsIntegers(alternativesOf(field).map(valueTypeOf)));
  usedAsFloat.set(compiled, isUsed);
  return isUsed;
}

/** For a language with a type that holds any value. The compiler declares such a switch as a float. */
export function repairMixedSwitches(): void {
  patch<[], Scala>("datatype.DataType$SwitchType", "combinedType", (self, original) => {
    const type = original();
    const isRounded = isDataType(type, "FloatType") && roundsIntegers(casesOf(self).map(toValueType));
    return isRounded && !isUsedAsFloat(currentJob().compiled)
      ? repaired(MIXED, singleton("datatype.DataType$AnyType"))
      : type;
  });
}
