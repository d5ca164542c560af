import type { Struct } from "../runtime/struct.js";

/**
 * Whether two structures were read from the same bytes in the same way, as when a directory's `.` entry
 * points at the directory. Following such an instance would never end.
 */
export function isSameData(a: Struct, b: Struct): boolean {
  if (a._type !== b._type || a._start !== b._start) return false;
  const { members } = a._type;
  for (const { role, key } of members) {
    if (role !== "param") break;
    if (a[key] !== b[key]) return false;
  }
  const [left, right] = [a._io.bytes, b._io.bytes];
  return (
    left.byteOffset === right.byteOffset &&
    left.length === right.length &&
    left.buffer === right.buffer &&
    // A type without fields only computes, and its parent may make each one different.
    members.some(({ role }) => role === "seq")
  );
}
