import { readFileSync } from "node:fs";
import { precompile } from "../../compiler/precompile.js";
import { describeFailure, sampleReader, type SampleReader } from "../../inspect/node/samples.js";
import type { Change, Impact } from "../../model/change.js";
import type { Sample } from "../../spec/samples.js";
import { ChangeLog, subjects } from "./change-log.js";
import { alignModels } from "./compare-models.js";
import { firstDifference } from "./compare-values.js";
import type { UnitPair } from "./pair-specs.js";
import type { Sides } from "./side.js";

/** Runs both revisions of a format over its samples, and reports those that come out differently. */
export function compareSamples(pair: UnitPair, samples: Sample[]): Change[] {
  const [old, current] = [pair.old, pair.current].map((unit) => unit && precompile(unit).compiled);
  if (!old || !current) return [];
  const [before, after] = [sampleReader(old), sampleReader(current)];
  if ("obstacle" in before || "obstacle" in after) return [];
  const sides = alignModels(old, current, pair.renamedIds);
  const log = new ChangeLog(current.formats[0].id);
  for (const { name, path } of samples) {
    const bytes = readFileSync(path);
    const found = verdict(sides, before.read(bytes), after.read(bytes));
    if (found) log.say({ ...subjects.format(log.format), subject: "sample", name }, "sample", ...found);
  }
  return log.changes;
}

type Result = ReturnType<SampleReader["read"]>;

function verdict(sides: Sides, old: Result, current: Result): [Impact, string] | undefined {
  // An opaque type or a custom process says nothing about the sample.
  const [was, is] = [old, current].map(({ failures }) => failures.find(({ kind }) => kind !== "unsupported"));
  if (is && !was) return ["breaking", ` now fails: ${describeFailure(is)}`];
  if (was && !is) return ["compatible", " failed and now parses"];
  if (was && is) {
    // Where a limit of time is met depends on the machine.
    const isSame = was.kind === is.kind && (was.offset === is.offset || is.kind === "limit");
    return isSame ? undefined : ["compatible", ` still fails, but elsewhere: ${describeFailure(is)}`];
  }
  const difference = firstDifference(sides, old.value, current.value);
  return difference ? ["breaking", ` parses differently: ${difference}`] : undefined;
}
