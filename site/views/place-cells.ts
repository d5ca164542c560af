import type { Field, TypeDef } from "../../scripts/model/type.js";
import type { Variants } from "../../scripts/model/variants/index.js";
import type { Place } from "../../scripts/model/variants/places.js";
import { byChoice } from "./by-choice.js";
import { wrappable } from "./phrase.js";
import { offsetWords, sizeWords } from "./placement.js";

type Types = Map<string, TypeDef>;
type Cells = { offset: string; size: string };

const VARIES = "<small>varies</small>";

function offsetHtml({ field, offsetBits, after, isAdrift }: Place, types: Types): string {
  const [offset, note] = offsetWords(offsetBits, field, types);
  if (after === undefined) return `<code>${offset}</code> ${note && `<small>${note}</small>`}`;
  const bits = !isAdrift && note.includes("bit") ? ` <small>${note}</small>` : "";
  return `<code>+${offset}</code>${bits} <small class="after">after ${wrappable(after)}</small>`;
}

/** The HTML of the offset and size of something that is at one place, or at none that is known. */
export function fixedCells(field: Field, offsetBits: number | null, types: Types): Cells {
  const unknown = field.value === undefined ? VARIES : "";
  return {
    offset: offsetBits === null ? unknown : offsetHtml({ field, offsetBits }, types),
    size: sizeWords(field) ?? unknown,
  };
}

/** The same for a type's `seq` field, with what it is in each variant. */
export function variantCells(variants: Variants, index: number, types: Types): Cells {
  const cell = (show: (place: Place | undefined) => string) =>
    byChoice(variants, ({ places }) => show(places[index]))
      .map(({ shown, classes }) => (classes ? `<span class="${classes}">${shown}</span>` : shown))
      .join("");
  return {
    offset: cell((place) => (place ? offsetHtml(place, types) : "<small>absent</small>")),
    size: cell((place) => (place ? (sizeWords(place.field) ?? VARIES) : "")),
  };
}
