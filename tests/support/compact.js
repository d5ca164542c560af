import { SPECS } from "./building.js";
import { spec } from "./specs.js";

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** The usual specs, one with a reference that is large enough to be packed, and one that imports that. */
export const LARGE_SPECS = {
  ...SPECS,
  "formats/large.ksy": spec(
    "large",
    `doc: Größe <b> & more.
seq: [{ id: first, type: part_0 }]
types:
${numbered(60, (index) => `  part_${index}:\n    seq: [{ id: value_${index}, type: u1, enum: kind }]`)}
enums:
  kind:
${numbered(200, (value) => `    ${value}: member_${value}`)}
`,
  ),
  "formats/user.ksy": spec("user", "  imports: [large]\nseq: [{ id: inner, type: 'large::part_59' }]\n"),
  "samples/large/one.bin": "\x07",
};
