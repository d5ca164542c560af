import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { precompile } from "../../compiler/precompile.js";
import { sampleReader, type Failure, type SampleReader } from "../../inspect/node/samples.js";
import { alignModels } from "./compare-models.js";
import { valueComparer, type Difference } from "./compare-values.js";
import type { UnitPair } from "./pair-specs.js";

/** How the two revisions of a format read one file. */
export interface FileComparison {
  /** The failures of each. Undefined where there is no old parser to run. */
  old: Failure[] | undefined;
  current: Failure[];
  /** In all that both have read. */
  differences: Difference[];
}

/** Prepares both revisions of a format for any files, or gives a sentence on why the new one cannot run. */
export function fileComparer(pair: UnitPair): ((bytes: Uint8Array) => FileComparison) | { obstacle: string } {
  const [old, current] = [pair.old, pair.current].map((unit) => unit && precompile(unit).compiled);
  if (!current) return { obstacle: "The spec does not compile." };
  const after = sampleReader(current);
  if ("obstacle" in after) return after;
  const before = old && readerOf(old);
  if (!before) return (bytes) => ({ old: undefined, current: after.check(bytes).failures, differences: [] });
  const differencesOf = valueComparer(alignModels(old, current, pair.renamedIds));
  return (bytes) => {
    const [was, is] = [before.read(bytes), after.read(bytes)];
    return { old: was.failures, current: is.failures, differences: differencesOf(was.value, is.value) };
  };
}

function readerOf(compiled: Precompiled): SampleReader | undefined {
  const reader = sampleReader(compiled);
  return "obstacle" in reader ? undefined : reader;
}
