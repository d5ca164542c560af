import type { Field, TypeDef } from "../../scripts/model/type.js";

/** A field at a fixed offset from the start of the file. */
export interface FileField {
  /** From the top-level type: `header.width`. */
  path: string;
  owner: TypeDef;
  field: Field;
  offsetBits: number;
  /** It, or a structure around it, has a condition. */
  isOptional: boolean;
}

const MAX_FIELDS = 300;
const MAX_DEPTH = 8;

/** The fields whose place in the file is fixed, with nested structures opened up, by offset. */
export function fileLayout(root: TypeDef, types: Map<string, TypeDef>): FileField[] {
  const found: FileField[] = [];

  /** `streamStart` is where the stream that `pos` counts from begins. */
  function visit(
    owner: TypeDef,
    start: number,
    streamStart: number,
    names: string[],
    isOptional: boolean,
  ): void {
    const positioned = owner.instances.filter(({ pos, io }) => pos !== undefined && io === undefined);
    for (const field of [...owner.fields, ...positioned]) {
      if (field.offsetBits === null || field.sizeBits === 0 || found.length >= MAX_FIELDS) continue;
      const offsetBits = field.offsetBits + (field.pos === undefined ? start : streamStart);
      const path = [...names, field.id];
      const optional = isOptional || field.condition !== undefined;
      const inner = field.type.kind === "user" ? types.get(field.type.path) : undefined;
      // A type's own offsets assume that it starts on a byte.
      const canOpen = !field.repeat && !field.process && offsetBits % 8 === 0 && path.length < MAX_DEPTH;
      if (canOpen && inner && inner !== owner && inner.fields.length > 0)
        visit(inner, offsetBits, field.extent ? offsetBits : streamStart, path, optional);
      else found.push({ path: path.join("."), owner, field, offsetBits, isOptional: optional });
    }
  }

  visit(root, 0, 0, [], false);
  return found.sort((a, b) => a.offsetBits - b.offsetBits);
}
