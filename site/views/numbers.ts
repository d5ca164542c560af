import { count } from "../../scripts/text.js";

/** `0x1C`, `-0x01`. */
export function hex(value: number | bigint): string {
  const digits = (value < 0 ? -value : value).toString(16).toUpperCase();
  return `${value < 0 ? "-" : ""}0x${digits.padStart(2, "0")}`;
}

/** Bytes as a hex dump shows them, or undefined where too few are text for that to help. */
export function asText(digits: string): string | undefined {
  const bytes = (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  const isPrintable = (byte: number) => byte >= 0x20 && byte < 0x7f;
  const printable = bytes.filter(isPrintable).length;
  if (printable === 0 || (printable < bytes.length && printable < 3)) return undefined;
  return bytes.map((byte) => (isPrintable(byte) ? String.fromCharCode(byte) : "·")).join("");
}

export const bitSize = (bits: number): string =>
  bits % 8 === 0 ? count(bits / 8, "byte") : count(bits, "bit");

export function fileSize(bytes: number): string {
  if (bytes < 1000) return count(bytes, "byte");
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
