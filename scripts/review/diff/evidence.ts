import { precompile } from "../../compiler/precompile.js";
import type { Change, FormatChanges } from "../../model/change.js";
import type { Sample } from "../../spec/samples.js";
import { alignModels } from "./compare-models.js";
import type { UnitPair } from "./pair-specs.js";
import { unsampled } from "./unsampled.js";
import { compareExamples } from "./witnesses.js";

export interface EvidenceRequest {
  pair: UnitPair;
  changes: Change[];
  samples: Sample[];
  /** Whether to generate examples. */
  examples: boolean;
}

/** What files say about the changes of one format: where they are read differently, and what no sample tries. */
export function evidenceOf({
  pair,
  changes,
  samples,
  examples,
}: EvidenceRequest): Pick<FormatChanges, "examples" | "unsampled"> {
  const [old, current] = [pair.old, pair.current].map((unit) => unit && precompile(unit).compiled);
  if (!current || (pair.old && !old)) return {};
  const sides = old && alignModels(old, current, pair.renamedIds);
  // A new name reads no byte differently, and the names of an enum's members are no part of any type.
  const paths = changes.flatMap(({ path, kind, subject }) =>
    kind === "renamed" || subject === "sample" ? [] : path,
  );
  const changed = new Set(paths.flatMap((path) => [path, path.replace(/\..*/s, "")]));
  const missed = unsampled(current, sides, changed, samples);
  const types = [old, current].flatMap((each) => each?.formats[0].types ?? []);
  // A default or an enum may change any type.
  const isWide = changes.some(({ subject }) => ["format", "enum", "member"].includes(subject));
  const focus = new Set(types.flatMap(({ path }) => (isWide || changed.has(path) ? path : [])));
  return {
    ...(examples && old && sides && { examples: compareExamples(old, current, sides, focus) }),
    ...(missed.length > 0 && { unsampled: missed }),
  };
}
