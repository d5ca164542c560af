import KaitaiStream from "kaitai-struct/KaitaiStream.js";
import { markedBits } from "../../model/encoding.js";
import { ReadError } from "../failure.js";

type Decode = (bytes: Uint8Array) => string;

/** Bytes 0x80 to 0xff of IBM437, which `TextDecoder` lacks. */
const IBM437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

const SHORT = 24;

/** Each byte is the character of its number. */
function latin1(bytes: Uint8Array): string {
  if (bytes.length > SHORT) return KaitaiStream.createStringFromArray(bytes);
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
}

const utf32 =
  (isLittle: boolean): Decode =>
  (bytes) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let text = "";
    for (let at = 0; at < bytes.length; at += 4) {
      const point = at + 4 <= bytes.length ? view.getUint32(at, isLittle) : Infinity;
      text += point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
    }
    return text;
  };

const marked =
  (bits: string): Decode =>
  (bytes) => {
    const isBig = decodeString(bytes.subarray(0, Number(bits) / 8), `UTF-${bits}BE`) === "\ufeff";
    return decodeString(bytes, `UTF-${bits}${isBig ? "BE" : "LE"}`).replace(/^\ufeff/, "");
  };

function decoderFor(encoding: string): Decode {
  const bits = markedBits(encoding);
  if (bits) return marked(bits);
  const name = encoding.toLowerCase().replace(/[-_ ]/g, "");
  // `TextDecoder` takes both of these for windows-1252.
  if (name === "ascii" || name === "iso88591") return latin1;
  if (name === "ibm437")
    return (bytes) => latin1(bytes).replace(/[\x80-\xff]/g, (c) => IBM437.charAt(c.charCodeAt(0) - 0x80));
  if (name === "utf32le" || name === "utf32be") return utf32(name === "utf32le");
  try {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    // Node 20 and 22 decode windows-1252 as Latin-1 unless they are streaming.
    const options = { stream: decoder.encoding === "windows-1252" };
    return (bytes) => decoder.decode(bytes, options);
  } catch {
    throw new ReadError("unsupported", `the encoding \`${encoding}\` is not supported`);
  }
}

const decoders = new Map<string, Decode>();

/** Decodes a string. Bytes that are not valid in the encoding become U+FFFD. */
export function decodeString(bytes: Uint8Array, encoding: string): string {
  let decode = decoders.get(encoding);
  if (!decode) decoders.set(encoding, (decode = decoderFor(encoding)));
  return decode(bytes);
}

/** Refuses bytes that are not valid in the encoding, as Python does. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  const text = decodeString(bytes, encoding);
  if (!(encoding === "ASCII" ? /[^\0-\x7f]/ : /\ufffd/).test(text)) return text;
  throw new Error(`the bytes are no text in ${encoding}`);
}
