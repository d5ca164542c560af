import type { Placed } from "./placement.js";

/** A field's share of one row, or a gap. Columns are bits, with each byte's highest on the left. */
export interface Cell {
  column: number;
  width: number;
  /** Its index among the fields; absent for bits that no field reads. */
  field?: number;
  /** Which bits of the value these are, where a bit field is drawn in pieces. */
  valueBits?: [high: number, low: number];
}

export interface Row {
  offsetBits: number;
  cells: Cell[];
  /** Above 1 where it stands for several rows that one field fills. */
  span: number;
}

export const isWholeBytes = ({ offsetBits, sizeBits }: Placed) => offsetBits % 8 === 0 && sizeBits % 8 === 0;

/** The bit at which the last of some fields ends, rounded up to a byte. */
export function endOf(fields: Placed[]): number {
  const last = fields.at(-1);
  return Math.ceil((last ? last.offsetBits + last.sizeBits : 0) / 8) * 8;
}

/** Lays fields, in the order of their offsets, on rows like those of an RFC's packet diagram. */
export function byteGrid(fields: Placed[], rowBits: number): Row[] {
  const end = endOf(fields);
  const rows = new Map<number, Row>();

  fields.forEach((field, index) => {
    const stop = field.offsetBits + field.sizeBits;
    for (let at = field.offsetBits; at < stop;) {
      const offsetBits = at - (at % rowBits);
      const row = rows.get(offsetBits) ?? { offsetBits, cells: [], span: 1 };
      rows.set(offsetBits, row);
      const filledRows = at === offsetBits ? Math.floor((stop - at) / rowBits) : 0;
      if (filledRows > 1 && isWholeBytes(field)) {
        row.span = filledRows;
        row.cells.push({ column: 0, width: rowBits, field: index });
        at += filledRows * rowBits;
      } else {
        const cell = pieceOf(field, at, rowBits);
        row.cells.push({ ...cell, field: index });
        at += cell.width;
      }
    }
  });
  const withGaps = (row: Row) => ({
    ...row,
    cells: fillGaps(row.cells, Math.min(rowBits, end - row.offsetBits)),
  });
  return [...rows.values()].map(withGaps);
}

/** The longest piece of a field, from the bit `at`, that is one rectangle. */
function pieceOf(field: Placed, at: number, rowBits: number): Cell {
  const done = at - field.offsetBits;
  const left = field.sizeBits - done;
  const column = at % rowBits;
  if (isWholeBytes(field) || field.bitOrder === "be")
    return { column, width: Math.min(left, rowBits - column) };
  // Low bits come first, so such a field fills each byte from the right.
  const skipped = at % 8;
  const width = Math.min(left, 8 - skipped);
  const piece = { column: column - skipped + (8 - skipped - width), width };
  return width === field.sizeBits ? piece : { ...piece, valueBits: [done + width - 1, done] };
}

function fillGaps(cells: Cell[], rowWidth: number): Cell[] {
  const filled: Cell[] = [];
  let column = 0;
  for (const cell of cells.toSorted((a, b) => a.column - b.column)) {
    // A spec that mixes bit orders within a byte reads some bits twice; the first field keeps them.
    const start = Math.max(column, cell.column);
    if (start > column) filled.push({ column, width: start - column });
    column = Math.max(column, cell.column + cell.width);
    if (column > start) filled.push({ ...cell, column: start, width: column - start });
  }
  return column < rowWidth ? [...filled, { column, width: rowWidth - column }] : filled;
}
