import { parseHex } from "../literals.js";
import { explain } from "../runtime/explain.js";
import { findBytes, findGap, findValue } from "./find.js";
import type { Session } from "./session.js";
import type { Finding, FindMode } from "./view-model.js";

/** A text as UTF-8 and as UTF-16 of both byte orders. */
function encodings(text: string): Uint8Array[] {
  const units = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
  const wide = (isLittle: boolean) =>
    Uint8Array.from(units.flatMap((unit) => (isLittle ? [unit, unit >> 8] : [unit >> 8, unit])));
  return [new TextEncoder().encode(text), wide(true), wide(false)];
}

/** Finds and selects the next match: a value after the selected one, or bytes from an offset of a source on. */
export function search(
  session: Session,
  mode: FindMode,
  text: string,
  at: { source: number; offset: number },
): Finding {
  const { budget } = session.root.reading;
  budget.renew();
  try {
    if (mode === "field") {
      const node = findValue(session.root, session.selected, text.trim());
      return node ? { selection: session.select(node) } : { message: `No field or value matches “${text}”.` };
    }
    const source = session.source(at.source);
    const bytes = mode === "hex" ? parseHex(text) : undefined;
    if (mode === "hex" && !bytes?.length)
      return { message: "Write the bytes as pairs of hex digits, such as 50 4B." };
    const found =
      mode === "gap"
        ? findGap(session.map, source, at.offset, () => budget.spend(1))
        : findBytes(source.bytes, at.offset, bytes ? [bytes] : encodings(text), !bytes);
    if (!found)
      return { message: mode === "gap" ? "Fields cover every byte." : `These bytes do not hold “${text}”.` };
    return { selection: session.locate(source.id, found.start), span: { source: source.id, ...found } };
  } catch (error) {
    if (!budget.isSpent) throw error;
    return { message: `The search stopped: ${explain(error).reason}.` };
  }
}
