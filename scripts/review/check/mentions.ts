import { formatOf } from "../../model/format.js";
import type { Spec } from "../../spec/collection.js";
import { decodeText } from "../../spec/text.js";
import type { Finding } from "./finding.js";

export type Neighbour = Pick<Spec, "file" | "bytes">;

/**
 * Drops the findings that call a type or enum unused although another spec names it. Searching the text
 * is enough, as a name from another spec is always written in full, and it spares compiling every spec.
 */
export function withoutMentioned(findings: Finding[], neighbours: () => Iterable<Neighbour>): Finding[] {
  const owners = new Map(
    findings.flatMap((each) => (each.unlessMentioned ? [[each.unlessMentioned, each.file]] : [])),
  );
  if (owners.size === 0) return findings;
  const formats = new Set([...owners.keys()].map(formatOf));
  const qualified = new RegExp(String.raw`\b(?:${[...formats].join("|")})(?: *:: *\w+){1,100}`, "g");
  const mentioned = new Set<string>();
  for (const { file, bytes } of neighbours()) {
    if (!mayHold(bytes, formats)) continue;
    for (const [mention] of decodeText(bytes).text.matchAll(qualified)) {
      const steps = mention.split(/ *:: */);
      for (const name of steps.map((_, index) => steps.slice(0, index + 1).join("::")))
        if (owners.get(name) !== file) mentioned.add(name);
    }
  }
  return findings.filter(({ unlessMentioned }) => !unlessMentioned || !mentioned.has(unlessMentioned));
}

/** Spares decoding most of a collection. A zero byte is a sign of UTF-16, where the search would not work. */
export function mayHold({ buffer, byteOffset, length }: Uint8Array, ids: Set<string>): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length);
  return bytes.includes(0) || [...ids].some((id) => bytes.includes(id));
}
