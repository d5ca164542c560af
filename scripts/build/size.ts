import type { Settings } from "../config/settings.js";
import { unitOf, type Collection, type Spec } from "../spec/collection.js";

/** Bytes of a full site, fitted to the official library and the Open Markets collection. */
const COST = { perSpecByte: 15, perSpecByteAndTarget: 6, perParser: 35_000 };

/** Roughly how large the full site of these specs is. Every shard comes to the same figure, before it compiles. */
export function expectedBytes(collection: Collection, specs: Spec[], targets: number): number {
  const specBytes = specs
    .flatMap((spec) => unitOf(collection, spec))
    .reduce((sum, { size }) => sum + size, 0);
  return (
    specBytes * (COST.perSpecByte + COST.perSpecByteAndTarget * targets) +
    specs.length * targets * COST.perParser
  );
}

/** Whether the settings ask for a compact site, where the full one has this size. */
export const needsCompact = ({ compact, compactAbove }: Settings, fullBytes: number): boolean =>
  compact ?? fullBytes > compactAbove * 1e6;
