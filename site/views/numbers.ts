/** `1 field`, `4,021 fields`. */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;

/** `0x1C`, `-0x01`. */
export function hex(value: number | bigint): string {
  const digits = (value < 0 ? -value : value).toString(16).toUpperCase();
  return `${value < 0 ? "-" : ""}0x${digits.padStart(2, "0")}`;
}

/** `89504e47` as `89 50 4E 47`. */
export const spacedHex = (digits: string): string => digits.toUpperCase().replace(/..(?!$)/g, "$& ");

/** Bytes as a hex dump shows them, or undefined where too few are text for that to help. */
export function asText(digits: string): string | undefined {
  const bytes = (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  const isPrintable = (byte: number) => byte >= 0x20 && byte < 0x7f;
  const printable = bytes.filter(isPrintable).length;
  if (printable === 0 || (printable < bytes.length && printable < 3)) return undefined;
  return bytes.map((byte) => (isPrintable(byte) ? String.fromCharCode(byte) : "·")).join("");
}

export const bitSize = (bits: number): string =>
  bits % 8 === 0 ? counted(bits / 8, "byte") : counted(bits, "bit");

export function fileSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
