/** Some bits of an integer that have a name. */
export interface NamedBits {
  name: string;
  href: string | undefined;
  mask: bigint;
}

/** A stretch of bit numbers, from `high` down, with a lane of cells for each set of names that do not overlap. */
export interface BitRow {
  high: number;
  /** `owner` is an index among the names; absent for bits that have none. */
  lanes: { width: number; owner: number | undefined }[][];
}

const MAX_LANES = 3;

/** `bit 3`, `bits 7–4`, `bits 7, 1–0` */
export function bitWords(mask: bigint): string {
  const digits = mask.toString(2);
  const runs = Array.from(digits.matchAll(/1+/g), ({ 0: run, index }) => {
    const high = digits.length - 1 - index;
    return run.length === 1 ? `${high}` : `${high}–${high - run.length + 1}`;
  });
  return mask <= 0n ? "" : `${(mask & (mask - 1n)) === 0n ? "bit" : "bits"} ${runs.join(", ")}`;
}

/** Lays named bits on rows of `columns`, the highest first. A row in which no bit has a name is left out. */
export function bitRows(named: NamedBits[], width: number, columns: number): BitRow[] {
  const lanes: number[][] = [];
  const maskOf = (owner: number) => named[owner]?.mask ?? 0n;
  const ones = (owner: number) => maskOf(owner).toString(2).replaceAll("0", "").length;
  for (const owner of [...named.keys()].sort((a, b) => ones(a) - ones(b))) {
    const free = lanes.find((lane) => lane.every((other) => (maskOf(other) & maskOf(owner)) === 0n));
    if (free) free.push(owner);
    else if (lanes.length < MAX_LANES) lanes.push([owner]);
  }
  const rows: BitRow[] = [];
  for (let high = Math.ceil(width / columns) * columns - 1; high >= 0; high -= columns) {
    const drawn = lanes.map((lane) => {
      const cells: BitRow["lanes"][number] = [];
      for (let bit = high; bit > high - columns; bit--) {
        const [owner, last] = [lane.find((each) => (maskOf(each) >> BigInt(bit)) & 1n), cells.at(-1)];
        if (last && last.owner === owner) last.width++;
        else cells.push({ width: 1, owner });
      }
      return cells;
    });
    rows.push({ high, lanes: drawn.filter((cells) => cells.some(({ owner }) => owner !== undefined)) });
  }
  return rows.filter((row) => row.lanes.length > 0);
}
