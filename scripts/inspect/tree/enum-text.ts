import type { Member } from "../program.js";
import type { Reading } from "../reading.js";
import type { Integer } from "../runtime/integers.js";

/** What an enum calls a value: `cat`, or for flags `read | write | 0x40`. Undefined where it has no name. */
export function enumText(reading: Reading, member: Member, value: Integer): string | undefined {
  const path = member.enum ?? "";
  const exact = reading.enumMember(path, value)?.id;
  if (member.flagBits === undefined || exact !== undefined) return exact;
  // A signed field's highest flag makes it negative.
  const width = member.flagBits;
  const bits = BigInt.asUintN(width, BigInt(value));
  let left = bits;
  const names = reading.enumMembers(path).flatMap(({ id, value }) => {
    const mask = BigInt.asUintN(width, BigInt(value));
    if (mask === 0n || (bits & mask) !== mask) return [];
    left &= ~mask;
    return id;
  });
  return [...names, ...(left === 0n ? [] : [`0x${left.toString(16)}`])].join(" | ") || "none";
}
