import { oneLine } from "./preview.js";

/** One way to read some bytes. It has two values, little-endian first, where the byte order matters. */
export type Interpretation = [label: string, ...values: string[]];

export const INTERPRETED_BYTES = 128;

/** What the start of some bytes would be as an integer, a float and text. */
export function interpret(bytes: Uint8Array): Interpretation[] {
  const start = bytes.slice(0, 8);
  const bits = start.length * 8;
  const orders = start.length > 1 ? [start.toReversed(), start] : [start];
  const unsigned = orders.map((each) => each.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n));
  const floats = orders.map(({ buffer }) =>
    bits === 32
      ? shortest(new DataView(buffer).getFloat32(0))
      : bits === 64
        ? new DataView(buffer).getFloat64(0)
        : NaN,
  );
  const text = (encoding: string) =>
    oneLine(
      new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes).replace(/\p{Cc}/gu, "·"),
      INTERPRETED_BYTES,
    );
  const all: (Interpretation | false)[] = [
    [`Unsigned ${bits}-bit`, ...unsigned.map(String)],
    [`Signed ${bits}-bit`, ...unsigned.map((value) => String(BigInt.asIntN(bits, value)))],
    (bits === 32 || bits === 64) && [`Float ${bits}-bit`, ...floats.map(String)],
    ["UTF-8", text("utf-8")],
    bytes.length % 2 === 0 && ["UTF-16", text("utf-16le"), text("utf-16be")],
  ];
  return all.filter((each) => each !== false);
}

/** The fewest digits that are still the same 32-bit float. */
function shortest(value: number): number {
  const rounded = Array.from({ length: 9 }, (_, digits) => Number(value.toPrecision(digits + 1)));
  return rounded.find((each) => Math.fround(each) === value) ?? value;
}
