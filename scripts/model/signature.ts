import type { SignaturePart } from "./format.js";
import type { Field, TypeDef } from "./type.js";

/** A few lines of nested types can describe millions of fields; a signature needs only the first ones. */
const MAX_FIELDS_VISITED = 5000;

/** The bytes that `contents` and `valid` demand at fixed offsets, through nested and imported types. */
export function deriveSignature(root: TypeDef, allTypes: TypeDef[]): SignaturePart[] {
  const types = new Map(allTypes.map((type) => [type.path, type]));
  const parts = new Map<number, SignaturePart>();
  const open = new Set<TypeDef>();
  let visited = 0;

  function visitType(type: TypeDef, start: number, streamStart: number): void {
    if (open.has(type)) return;
    open.add(type);
    for (const field of type.fields) visitField(type, field, start, streamStart);
    for (const instance of type.instances) {
      if (instance.io === undefined) visitField(type, instance, streamStart, streamStart);
      else if (instance.io === "_root._io") visitField(type, instance, 0, 0);
    }
    open.delete(type);
  }

  function visitField(owner: TypeDef, field: Field, origin: number, streamStart: number): void {
    if (++visited > MAX_FIELDS_VISITED || !isAlwaysThere(field)) return;
    if (field.offsetBits === null || field.offsetBits % 8 !== 0) return;
    const offset = origin + field.offsetBits / 8;
    if (field.expected && !parts.has(offset))
      parts.set(offset, { offset, values: field.expected, type: owner.path, field: field.id });
    const inner = field.type.kind === "user" ? types.get(field.type.path) : undefined;
    if (inner) visitType(inner, offset, field.extent ? offset : streamStart);
  }

  visitType(root, 0, 0);
  return [...parts.values()].sort((a, b) => a.offset - b.offset);
}

/** Of a repeated field only the first item counts, and a computed count may be zero. */
function isAlwaysThere({ condition, process, repeat }: Field): boolean {
  if (condition !== undefined || process !== undefined) return false;
  return repeat?.kind !== "expr" || (repeat.fixedCount ?? 0) > 0;
}
