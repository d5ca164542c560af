import { readFileSync } from "node:fs";
import { codeOf, messageOf } from "../../errors.js";
import { describeFailure, type Failure } from "../../inspect/failure.js";
import { limits } from "../../limits.js";
import type { Change, SampleResult } from "../../model/change.js";
import type { Sample } from "../../spec/samples.js";
import { count } from "../../text.js";
import { ChangeLog, DATA, NOTHING, subjects, type Subject } from "./change-log.js";
import { fileComparer, type FileComparison } from "./compare-files.js";
import type { Difference } from "./compare-values.js";
import type { UnitPair } from "./pair-specs.js";
import { code } from "./wording.js";

type Verdict = Omit<SampleResult, "name">;

/** Runs both revisions of a format over its samples: what became of each, and the changes that this shows. */
export function compareSamples(
  pair: UnitPair,
  samples: Sample[],
): { results: SampleResult[]; changes: Change[] } {
  const compare = fileComparer(pair);
  const log = new ChangeLog(pair.current?.[0].id ?? "");
  function run({ name, path }: Sample): Verdict {
    if ("obstacle" in compare) return { outcome: "not-run", reason: compare.obstacle };
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      return {
        outcome: "not-run",
        reason: `The file cannot be read (${codeOf(error) ?? messageOf(error)}).`,
      };
    }
    return judge(compare(bytes), { ...subjects.format(log.format), subject: "sample", name }, log);
  }
  return { results: samples.map((sample) => ({ name: sample.name, ...run(sample) })), changes: log.changes };
}

function judge({ old, current, differences }: FileComparison, about: Subject, log: ChangeLog): Verdict {
  // An opaque type or a custom process says nothing about the sample.
  const [was = [], is = []] = [old, current].map((all) => all?.filter(({ kind }) => kind !== "unsupported"));
  // Where a limit of time is met depends on the machine.
  const isKnown = ({ kind, offset }: Failure) =>
    was.some((each) => each.kind === kind && (each.offset === offset || kind === "limit"));
  const fresh = is.find((failure) => !isKnown(failure));
  if (fresh) {
    const fate = !old ? "fails" : was.length === 0 ? "now fails" : "still fails, but elsewhere";
    log.say(about, "sample", DATA, ` ${fate}: ${describeFailure(fresh)}`);
  } else if (was.length > 0 && is.length === 0) log.say(about, "sample", NOTHING, " failed and now parses");
  if (differences.length > 0) log.list(about, "sample", DATA, " parses differently", listed(differences));

  if (fresh) return { outcome: "fail" };
  if (is[0]) return { outcome: "fail", reason: `It failed before too: ${describeFailure(is[0])}` };
  if (differences.length > 0 || was.length > 0) return { outcome: "differ" };
  const [gap] = [...current, ...(old ?? [])];
  if (gap) return { outcome: "not-run", reason: `It was read only in part: ${describeFailure(gap)}` };
  return { outcome: old ? "agree" : "parse" };
}

function listed(differences: Difference[]): string[] {
  const shown = differences
    .slice(0, limits.sampleDifferences)
    .map(({ field, old, current, count: times }) => {
      const others = times > 1 ? ` (and in ${count(times - 1, "more item")})` : "";
      return `${field === "" ? "the top level" : code(field)} was ${old} and is now ${current}${others}`;
    });
  const rest = differences.length - shown.length;
  return rest > 0
    ? [...shown, `${count(rest, "more field")}, past the ${shown.length} that are shown`]
    : shown;
}
