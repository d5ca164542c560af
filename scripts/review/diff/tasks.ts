// What the workers of `diff` and of a preview run. Each loads only the modules that it needs.
import type { Change, FormatChanges } from "../../model/change.js";
import type { Sample } from "../../spec/samples.js";
import type { DetailsRequest, DetailsResult } from "../preview/details.js";
import { compareUnit } from "./compare-unit.js";
import type { UnitPair } from "./pair-specs.js";

export const compare = (pair: UnitPair): FormatChanges => compareUnit(pair);

export async function runSamples(input: { pair: UnitPair; samples: Sample[] }): Promise<Change[]> {
  return (await import("./compare-samples.js")).compareSamples(input.pair, input.samples);
}

export async function illustrate(request: DetailsRequest): Promise<DetailsResult> {
  return (await import("../preview/details.js")).detailsOf(request);
}
