import { randomUUID } from "node:crypto";

/** No text of a spec can hold it. */
const MARKER = randomUUID();
const DIGITS = 6;

/** Takes large parts of one page past Astro, which would decode and encode each of their bytes. */
export class VerbatimParts {
  private readonly parts: Uint8Array[] = [];

  readonly markerFor = (html: Uint8Array): string =>
    html.length === 0 ? "" : MARKER + String(this.parts.push(html) - 1).padStart(DIGITS, "0");

  /** The page with the parts in the places of their markers. */
  fill(page: Buffer): Uint8Array {
    const pieces: Uint8Array[] = [];
    let copied = 0;
    for (let at = page.indexOf(MARKER); at >= 0; at = page.indexOf(MARKER, copied)) {
      const end = at + MARKER.length + DIGITS;
      const index = Number(page.toString("latin1", end - DIGITS, end));
      pieces.push(page.subarray(copied, at), this.parts[index] as Uint8Array);
      copied = end;
    }
    return copied === 0 ? page : Buffer.concat([...pieces, page.subarray(copied)]);
  }
}
