// What the workers of `diff` and of a preview run. Each loads only the modules that it needs.
import type { Sample } from "../../spec/samples.js";
import type { DetailsRequest, DetailsResult } from "../preview/details.js";
import type { Acceptance } from "./acceptance.js";
import { compareUnit, type UnitChanges } from "./compare-unit.js";
import type { EvidenceRequest } from "./evidence.js";
import type { UnitPair } from "./pair-specs.js";

export const compare = (input: { pair: UnitPair; accept: Acceptance[] }): UnitChanges =>
  compareUnit(input.pair, input.accept);

export async function runSamples(input: { pair: UnitPair; samples: Sample[] }) {
  return (await import("./compare-samples.js")).compareSamples(input.pair, input.samples);
}

export async function findEvidence(request: EvidenceRequest) {
  return (await import("./evidence.js")).evidenceOf(request);
}

export async function illustrate(request: DetailsRequest): Promise<DetailsResult> {
  return (await import("../preview/details.js")).detailsOf(request);
}
