import { createHash } from "node:crypto";

/** A 128-bit hash, in hex, of byte arrays and JSON values. */
export function digest(...parts: unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) {
    const bytes = part instanceof Uint8Array ? part : Buffer.from(JSON.stringify(part ?? null));
    hash.update(`${bytes.length}:`).update(bytes);
  }
  return hash.digest("hex").slice(0, 32);
}
