import type { Target } from "../../model/target.js";
import type { Agreement } from "../../model/verification.js";
import type { Bundle, Runner, Toolchain } from "../../targets/toolchain.js";
import type { Session } from "../checkers.js";
import type { Trial } from "../stage.js";
import { firstDifference } from "./compare.js";
import { readValues } from "./read.js";

/** How one parser's values compare with those of `dump`. */
export interface Comparison {
  files: Agreement;
  /** The first difference, after its file's name. */
  error?: string;
}

/** Compares every value that each parser gives for its format's files. */
export async function checkValues(
  session: Session,
  target: Target,
  { toolchain, runner }: { toolchain: Toolchain; runner: Runner },
  bundles: Bundle[],
  trialsOf: (bundle: Bundle) => Trial[],
): Promise<Map<Bundle, Comparison>> {
  const jobs = bundles.flatMap((bundle) =>
    trialsOf(bundle).flatMap(({ expected, ...file }) =>
      expected ? { ...file, bundle, expected, guide: expected.guide } : [],
    ),
  );
  const results = runner.reader && (await readValues(session, target, runner.reader, jobs));
  const comparisons = new Map<Bundle, Comparison>();
  for (const job of jobs) {
    const printed = results?.get(job);
    if (!printed) continue;
    const comparison = comparisons.get(job.bundle) ?? { files: { compared: 0, agreed: 0 } };
    const difference = firstDifference(job.expected, printed, toolchain.allowances ?? {});
    comparison.files.compared++;
    if (job.isGenerated) comparison.files.generated = (comparison.files.generated ?? 0) + 1;
    if (difference) comparison.error ??= `${job.name}: ${difference}`;
    else comparison.files.agreed++;
    comparisons.set(job.bundle, comparison);
  }
  return comparisons;
}
