import { expressionsOf } from "../../model/scope.js";
import { membersOf, type TypeDef } from "../../model/type.js";
import type { Reachable } from "./values.js";

/** The parser does not mind a change to these, but other programs that read the file would. */
const STRUCTURAL = /version|major|minor|size|len|num|count|ofs|offset|checksum|crc|depth|type|method/;

/** A number that a write example can change in any file: nothing checks it, and nothing depends on it. */
export function chooseChange(reachable: Reachable[], types: TypeDef[]): Reachable | undefined {
  const expressions = types.flatMap((type) => [
    type.endianSwitch?.on ?? "",
    ...membersOf(type).flatMap(expressionsOf),
  ]);
  const mentioned = new Set(expressions.join(" ").match(/\w+/g));
  const free = reachable.filter(
    ({ field, steps }) =>
      (field.type.kind === "int" || field.type.kind === "bits") &&
      !field.repeat &&
      !field.valid &&
      field.condition === undefined &&
      !mentioned.has(field.id) &&
      // Compressed data would change its size, and a terminator could appear among the new bytes.
      steps.every((step) => !step.isInstance && !step.field.process && !step.field.extent?.terminator) &&
      !isReadTwice({ field, steps }),
  );
  return free.find(({ field }) => !STRUCTURAL.test(field.id)) ?? free[0];
}

/** An instance over the same bytes is written later, and would put the old value back. */
function isReadTwice({ steps }: Reachable): boolean {
  return steps.some(({ owner, field }) =>
    owner.instances.some(
      ({ offsetBits, sizeBits }) =>
        offsetBits !== null &&
        offsetBits < (field.offsetBits ?? Infinity) + (field.sizeBits ?? Infinity) &&
        offsetBits + (sizeBits ?? Infinity) > (field.offsetBits ?? 0),
    ),
  );
}
