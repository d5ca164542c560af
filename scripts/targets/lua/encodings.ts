import iconv from "iconv-lite";
import { memoize } from "../../memoize.js";
import { bracedEscape } from "../literals.js";

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const UNKNOWN = "\ufffd";

/** The encodings of iconv-lite whose characters take at most two bytes, after a first that tells how many. */
const TWO_BYTES = /^(?:Shift_JIS|Big5|EUC-KR|GBK|GB2312|(?:cp|windows-?)(?:932|936|949|950|31j))$/i;

/** The one character of some bytes, as it can stand in a string. */
function characterOf(bytes: number[], encoding: string): string {
  const [character = UNKNOWN, ...more] = iconv.decode(Buffer.from(bytes), encoding);
  if (more.length > 0) return UNKNOWN;
  const isVisible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) && !/["\\\u0590-\u08ff]/.test(character);
  return isVisible ? character : bracedEscape(character.codePointAt(0) ?? 0);
}

/**
 * The table that the helper `_decode_table` needs for an encoding: the characters of the bytes from 0x80, and a
 * row for each first byte of a pair. Undefined where the encoding is not of that kind, or is not known.
 */
export const tableOf = memoize((encoding): string | undefined => {
  if (!/^[\w-]+$/.test(encoding) || !iconv.encodingExists(encoding)) return undefined;
  const [ascii, all] = [Buffer.from(range(0, 0x7f)), Buffer.from(range(0, 0xff))];
  const isSingle = [...all].every(
    (byte) => iconv.decode(Buffer.from([byte, 0xa1, 0xa1]), encoding).length === 3,
  );
  const isExtension = iconv.decode(ascii, encoding) === ascii.toString() && !/^utf/i.test(encoding);
  if (!isExtension || !(isSingle || TWO_BYTES.test(encoding))) return undefined;
  const row = (start: number[], from: number) =>
    range(from, 0xff)
      .map((byte) => characterOf([...start, byte], encoding))
      .join("")
      .replace(/\ufffd+$/, "");
  const pairs = (isSingle ? [] : range(0x81, 0xfe)).flatMap((first) => {
    const characters = row([first], 0x40);
    return characters ? `  [0x${first.toString(16)}] = "${characters}",\n` : [];
  });
  return `{\n  single = "${row([], 0x80)}",\n${pairs.join("")}}`;
});
