import { anchors } from "../../scripts/model/addresses.js";
import { nameOf } from "../../scripts/model/format.js";
import type { Field, TypeDef } from "../../scripts/model/type.js";
import type { Variant } from "../../scripts/model/variants/index.js";
import { bitOrderOf, sizeWords, type Placed } from "./placement.js";

/** Fields of known size that lie at fixed distances, and then those whose size varies. */
export interface LayoutPart {
  /** Its offsets count from the end of the part before. */
  isRelative: boolean;
  fixed: Placed[];
  variable: { name: string; href: string; size: string }[];
}

/** A variant of a type, as its picture shows it. */
export function layoutParts(type: TypeDef, { places }: Variant, types: Map<string, TypeDef>): LayoutPart[] {
  const parts: LayoutPart[] = [];
  let origin: string | undefined;
  places.forEach((place, index) => {
    const written = type.fields[index];
    if (!place || !written) return;
    const { field, offsetBits, after, isAdrift } = place;
    const named = { name: field.id, href: `#${anchors.field(type.path, field.id)}` };
    const sizeBits = isAdrift ? null : field.sizeBits;
    if (parts.length === 0 || (sizeBits && after !== origin)) {
      parts.push({ isRelative: after !== undefined, fixed: [], variable: [] });
      origin = after;
    }
    if (sizeBits === null)
      return void parts.at(-1)?.variable.push({ ...named, size: sizeOf(field, written) });
    const bitOrder = bitOrderOf(field.type, types) ?? bitOrderOf(written.type, types) ?? "be";
    if (sizeBits > 0)
      parts
        .at(-1)
        ?.fixed.push({ ...named, offsetBits, sizeBits, bitOrder, isOptional: field.condition !== undefined });
  });
  return parts;
}

function sizeOf(field: Field, { type }: Field): string {
  const { repeat, extent, condition } = field;
  const counted = extent?.size !== undefined && extent.size.length <= 32 ? `${extent.size} bytes` : undefined;
  const varying = repeat ? "repeated" : extent?.toEnd ? "to the end" : (counted ?? "variable");
  const words = [
    type.kind === "user" && nameOf(type.path),
    sizeWords(field) ?? varying,
    condition !== undefined && "optional",
  ];
  return words.filter(Boolean).join(", ");
}
