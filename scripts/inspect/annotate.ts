import type { AnnotatedSample, SampleField, SampleRow, SampleRun } from "../model/inspection.js";

import { byteCharacter, hexPairs } from "./preview.js";
import type { Reading } from "./reading.js";
import { ByteMap, type Placed } from "./tree/byte-map.js";
import { pathOf, shortPathOf, TONES, valueTextOf } from "./tree/caption.js";
import { TreeNode } from "./tree/node.js";

const ROW_BYTES = 16;
const MAX_ROWS = 16;
const VALUE_LENGTH = 24;
const SEARCHED_VALUES = 2000;

/** Lays out the start of a file as rows of bytes, each with the fields that start in it. */
export function annotate(reading: Reading): AnnotatedSample {
  const { file } = reading.sources;
  const map = new ByteMap(new TreeNode(reading));
  map.explore(SEARCHED_VALUES);
  const leavesIn = (from: number, to: number) =>
    withoutOuter([...map.within(file, from, to)].filter(({ isLeaf, node }) => isLeaf && node.place));

  // Colours go by order here, so that neighbours always differ.
  const tones = new Map<string, number>();
  const describe = ({ node }: Placed): SampleField => {
    const field = fieldOf(node);
    const tone = tones.get(field.path) ?? tones.size % TONES;
    tones.set(field.path, tone);
    return { ...field, tone };
  };

  const rows: SampleRow[] = [];
  let offset = 0;
  while (offset < file.bytes.length && rows.length < MAX_ROWS) {
    const leaves = leavesIn(offset, offset + ROW_BYTES);
    const [only] = leaves;
    const isInsideOne = only && leaves.length === 1 && only.range.start < offset;
    const wholeRows = isInsideOne ? Math.floor((only.range.end - offset) / ROW_BYTES) : 0;
    if (wholeRows > 1) {
      rows.push({ offset, skipped: wholeRows * ROW_BYTES });
      offset += wholeRows * ROW_BYTES;
      continue;
    }
    const bytes = file.bytes.subarray(offset, offset + ROW_BYTES);
    const fields = leaves.filter(({ range }) => range.start >= offset).map(describe);
    rows.push({ offset, runs: runsOf(bytes, offset, leaves, describe), fields });
    offset += bytes.length;
  }
  return { rows, remaining: file.bytes.length - offset };
}

/** Where an instance reads a field's bytes again, the narrower or else the earlier of the two is shown. */
function withoutOuter(leaves: Placed[]): Placed[] {
  const bits = ({ range }: Placed) => range.endBit - range.startBit;
  const kept: Placed[] = [];
  for (const leaf of leaves.sort((a, b) => bits(a) - bits(b))) {
    const { startBit, endBit } = leaf.range;
    if (!kept.some(({ range }) => range.startBit < endBit && range.endBit > startBit)) kept.push(leaf);
  }
  return kept.sort((a, b) => a.range.startBit - b.range.startBit);
}

function fieldOf(node: TreeNode): Omit<SampleField, "tone"> {
  return {
    label: shortPathOf(node),
    path: pathOf(node),
    // The dump shows raw bytes already.
    value: node.value instanceof Uint8Array ? "" : valueTextOf(node, VALUE_LENGTH),
    type: node.place?.owner._type.path ?? "",
    id: node.place?.member.id ?? "",
  };
}

function runsOf(
  bytes: Uint8Array,
  offset: number,
  leaves: Placed[],
  describe: (leaf: Placed) => SampleField,
): SampleRun[] {
  const owners = Array.from(bytes, (_, i) =>
    leaves.find(({ range }) => range.start <= offset + i && offset + i < range.end),
  );
  const starts = [...owners.keys()].filter((i) => i === 0 || owners[i] !== owners[i - 1]);
  return starts.map((start, n) => {
    const part = bytes.subarray(start, starts[n + 1]);
    const run = { hex: hexPairs(part), text: Array.from(part, byteCharacter).join("") };
    const owner = owners[start];
    if (!owner) return run;
    const { path, value, tone } = describe(owner);
    return { ...run, field: { path, value, tone } };
  });
}
