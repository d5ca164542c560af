import { formatOf } from "../format.js";
import type { TypeDef } from "../type.js";
import { choose, type Chosen, type Definitions, type Resolved } from "./choices.js";
import { isVariable, placesOf, type Place } from "./places.js";

/** A type's layout for one answer to each choice. */
export interface Variant {
  /** By field; undefined where it is absent. */
  places: (Place | undefined)[];
  sizeBits: number | null;
}

export type Variants = Chosen<Variant>;

/** A type's layouts, by the few conditions and switches that make more of its offsets exact. */
export function variantsOf(type: TypeDef, definitions: Definitions): Variants {
  const layOut = ({ fields, find }: Resolved): Variant => {
    const placed = placesOf(
      type,
      fields.filter((field) => field !== undefined),
      find,
    );
    const last = placed.at(-1);
    const isFixed = !last || (last.after === undefined && !isVariable(last.field));
    let next = 0;
    return {
      places: fields.map((field) => field && placed[next++]),
      sizeBits: isFixed ? (last?.offsetBits ?? 0) + (last?.field.sizeBits ?? 0) : null,
    };
  };
  // The top-level type also offers a choice that only settles its size.
  const isRoot = formatOf(type.path) === type.path;
  const cost = (variants: Variant[]) =>
    inexactness(variants) + (isRoot && variants.some(({ sizeBits }) => sizeBits === null) ? 0.001 : 0);
  return choose(type, definitions, layOut, cost);
}

/** How many fields follow the first variable one, on average. */
function inexactness(variants: Variant[]): number {
  const counts = variants.map(({ places }) => {
    const first = places.findIndex((place) => place && isVariable(place.field));
    return first < 0 ? 0 : places.length - 1 - first;
  });
  return counts.reduce((a, b) => a + b, 0) / counts.length;
}
