import { get, singleton, toArray, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { ENCODING, MARKED } from "../../compiler/generate/text.js";
import { isDataType } from "../../compiler/bridge/data-types.js";
import { markedBits } from "../../model/encoding.js";
import { bracedEscape } from "../literals.js";
import { COMPILER, TRANSLATOR } from "./classes.js";
import { streamReference } from "./streams.js";

const note = (message: string) => ({ kind: "runtime", message });
const DECODER = note("An encoding that the runtime lacks, or takes for another, comes from a helper.");
const TERMINATOR = note("A string in UTF-16 or UTF-32 ends at a whole zero character, not at a zero byte.");

/** The code that decodes bytes. */
export function decoded(bytes: string, encoding: string): string {
  const bits = markedBits(encoding);
  if (bits) return repaired(MARKED, `ksy_utf${bits}_marked(&${bytes})?`);
  const order = /^UTF-32([LB])E$/i.exec(encoding)?.[1]?.toLowerCase();
  if (order) return repaired(DECODER, `ksy_utf32(&${bytes}, u32::from_${order}e_bytes)`);
  if (/^(?:IBM|CP)437$/i.test(encoding)) return repaired(DECODER, `ksy_ibm437(&${bytes})`);
  if (/^ISO-8859-(?:1|9|11)$/i.test(encoding))
    return repaired(DECODER, `ksy_iso_8859(&${bytes}, "${encoding}")?`);
  // The compiler pastes an encoding as it is written.
  const safe = encoding.replace(/["\\\r\u202A-\u202E\u2066-\u2069]/g, (each) =>
    bracedEscape(each.charCodeAt(0)),
  );
  return `bytes_to_str(&${bytes}, "${safe === encoding ? encoding : repaired(ENCODING, safe)}")?`;
}

/** A terminator of several bytes, as code. The compiler takes only the first. */
function longTerminator(terminator: Scala | undefined): string | undefined {
  const bytes = terminator ? toArray<number>(terminator).map((byte) => byte & 0xff) : [];
  return bytes.length > 1 ? repaired(TERMINATOR, `&[${bytes.join(", ")}]`) : undefined;
}

export function repairStrings(): void {
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, _original, bytes, encoding) =>
    decoded(bytes, encoding),
  );
  patch<[Scala, Scala, string, Scala]>(COMPILER, "parseExpr", (_, original, type, assigned, io, endian) => {
    const end = isDataType(type, "BytesTerminatedType") && longTerminator(get(type, "terminator"));
    if (!end) return original(type, assigned, io, endian);
    const flags = ["include", "consume", "eosError"].map((flag) => get<boolean>(type, flag));
    return `ksy_read_terminated(${streamReference(io)}, ${end}, ${flags.join(", ")})?`;
  });
  patch<[string, Scala, Scala, boolean]>(
    COMPILER,
    "bytesPadTermExpr",
    (_, original, bytes, pad, terminator, include) => {
      const end = longTerminator(unwrap(terminator));
      if (!end) return original(bytes, pad, terminator, include);
      return `ksy_terminate(&${original(bytes, pad, singleton("$s_None"), include)}, ${end}, ${include})`;
    },
  );
}
