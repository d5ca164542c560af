import { Layout } from "../../scripts/model/layout.js";
import type { Field, TypeDef } from "../../scripts/model/type.js";
import {
  choose,
  type Chosen,
  type Definitions,
  type Resolved,
} from "../../scripts/model/variants/choices.js";
import { typesBelow } from "../../scripts/model/variants/places.js";
import { writtenPath } from "../../scripts/model/variants/resolver.js";
import { byChoice } from "./by-choice.js";

/** A field at a fixed offset from the start of the file. */
export interface FileField {
  /** From the top-level type: `header.width`. */
  path: string;
  /** The path of the type that defines it. */
  owner: string;
  /** Its offset counts from the start of the file. */
  field: Field & { offsetBits: number };
  /** It, or a structure around it, has a condition. */
  isOptional: boolean;
}

const MAX_FIELDS = 300;
const MAX_DEPTH = 8;

export interface FileLayout extends Chosen<object> {
  /** By offset. `classes` hide a row in the variants that lack it. */
  rows: (FileField & { classes: string })[];
}

/** The fields whose place in the file is fixed, in each variant, with nested structures opened up. */
export function fileLayout(root: TypeDef, definitions: Definitions): FileLayout {
  const chosen = choose(
    root,
    definitions,
    (resolved) => ({ found: new Map(fixedFields(root, resolved).map((each) => [each.path, each])) }),
    (variants) => -Math.max(...variants.map(({ found }) => found.size)),
  );
  const paths = new Set(chosen.variants.flatMap(({ found }) => [...found.keys()]));
  const rows = [...paths].flatMap((path) =>
    byChoice(chosen, ({ found }) => found.get(path)).flatMap(({ shown, classes }) =>
      shown ? { ...shown, classes } : [],
    ),
  );
  return { ...chosen, rows: rows.sort((a, b) => a.field.offsetBits - b.field.offsetBits) };
}

function fixedFields(written: TypeDef, { fields, made, find }: Resolved): FileField[] {
  const root = { ...written, fields: fields.filter((field) => field !== undefined) };
  const layout = new Layout(typesBelow(root.fields, find));
  for (const type of [root, ...made]) layout.place(type);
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
      const inner = field.type.kind === "user" ? find(field.type.path) : undefined;
      // A type's own offsets assume that it starts on a byte.
      const canOpen = !field.repeat && !field.process && offsetBits % 8 === 0 && path.length < MAX_DEPTH;
      if (canOpen && inner && writtenPath(inner.path) !== writtenPath(owner.path) && inner.fields.length > 0)
        visit(inner, offsetBits, field.extent ? offsetBits : streamStart, path, optional);
      else {
        const type = inner ? { ...field.type, path: writtenPath(inner.path) } : field.type;
        const shown = { ...field, type, offsetBits };
        found.push({
          path: path.join("."),
          owner: writtenPath(owner.path),
          field: shown,
          isOptional: optional,
        });
      }
    }
  }

  visit(root, 0, 0, [], false);
  return found;
}
