import { BYTES } from "../first-read.js";
import { Layout } from "../layout.js";
import { partsOf, type Field, type TypeDef } from "../type.js";

/** Where a field lies: `offsetBits` from the start of its type, or from the end of the field `after`. */
export interface Place {
  /** With its size filled in. */
  field: Field;
  offsetBits: number;
  after?: string;
  /** It may start inside a byte, at a bit that is not known. */
  isAdrift?: true;
}

export const isVariable = ({ sizeBits, condition }: Field): boolean =>
  sizeBits === null || condition !== undefined;

/** The types that are read from the same stream as some fields, at any depth. */
export function typesBelow(fields: Field[], find: (path: string) => TypeDef | undefined): TypeDef[] {
  const found = new Set<TypeDef>();
  const visit = ({ type, extent }: Field) => {
    for (const part of extent ? [] : partsOf(type)) {
      const inner = part.kind === "user" ? find(part.path) : undefined;
      if (inner) found.add(inner);
    }
  };
  fields.forEach(visit);
  for (const type of found) type.fields.forEach(visit);
  return [...found];
}

/** Places every field: each run of fixed ones is laid out from the end of the variable one before it. */
export function placesOf(
  type: TypeDef,
  given: Field[],
  find: (path: string) => TypeDef | undefined,
): Place[] {
  const layout = new Layout(typesBelow(given, find));
  const fields = given.map((field) => ({ ...field }));
  for (const field of fields) layout.measure(field, 0);
  const readsBits = (field: Field) =>
    [field, ...typesBelow([field], find).flatMap((inner) => inner.fields)].some(
      ({ type, extent }) => !extent && partsOf(type).some(({ kind }) => kind === "bits" || kind === "bool"),
    );

  const places: Place[] = [];
  let mayBeInsideByte = false;
  while (places.length < fields.length) {
    const start = places.length;
    const [first, after] = [fields[start] as Field, fields[start - 1]?.id];
    if (mayBeInsideByte && layout.firstReads.ofItem(first) !== BYTES) {
      places.push({ field: first, offsetBits: 0, isAdrift: true, ...(after && { after }) });
      continue;
    }
    let end = start;
    while (end < fields.length && !isVariable(fields[end++] as Field));
    let isLost = false;
    layout.walk({ ...type, fields: fields.slice(start, end) }, 0, (field, offsetBits) => {
      isLost ||= offsetBits === null;
      if (isLost || offsetBits === null) return;
      layout.measure(field, offsetBits % 8);
      places.push({ field, offsetBits, ...(after && { after }) });
    });
    // A last field that turns out to be empty leaves the position where the field before it did.
    const [before, last] = [places.length - start > 1 ? places.at(-2) : undefined, places.at(-1) as Place];
    const startsInside: boolean = before
      ? (before.offsetBits + (before.field.sizeBits ?? 0)) % 8 !== 0
      : mayBeInsideByte;
    mayBeInsideByte = isLost || startsInside || readsBits(last.field);
  }
  return places;
}
