/** About how many letters fit across a row of boxes: on a wide screen, and on a phone. */
const ROW_LETTERS = { wide: 110, narrow: 42 };

/** In a box this wide, a long name may as well wrap. */
const ROOMY = 9;

const fits = (name: string, letters: number) =>
  letters >= ROOMY || name.split("_").every(({ length }) => length + 0.5 <= letters);

/** The class that stands a name upright where it would break into scraps. `share` is its box's part of the row. */
const labelClass = (name: string, share: number): string | undefined =>
  !fits(name, share * ROW_LETTERS.wide)
    ? "upright"
    : fits(name, share * ROW_LETTERS.narrow)
      ? undefined
      : "narrow-upright";

/** The same for the boxes of one row, in which the narrow ones all read the same way. */
export function labelClasses(boxes: { name: string; share: number }[]): (string | undefined)[] {
  const own = boxes.map(({ name, share }) => labelClass(name, share));
  return boxes.map(({ share }) =>
    ["upright", "narrow-upright"].find((look) =>
      boxes.some((box, at) => own[at] === look && box.share >= share),
    ),
  );
}
