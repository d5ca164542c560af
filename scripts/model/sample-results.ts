import { count } from "../text.js";
import type { SampleResult } from "./change.js";

const VERBS: [SampleResult["outcome"], one: string, many: string][] = [
  ["agree", "agrees", "agree"],
  ["differ", "differs", "differ"],
  ["parse", "parses", "parse"],
  ["fail", "fails", "fail"],
  ["not-run", "was not run", "were not run"],
];

/** "3 samples: 2 agree, 1 fails" */
export function tallySamples(samples: SampleResult[]): string {
  const parts = VERBS.flatMap(([outcome, one, many]) => {
    const amount = samples.filter((each) => each.outcome === outcome).length;
    return amount > 0 ? `${amount} ${amount === 1 ? one : many}` : [];
  });
  return `${count(samples.length, "sample")}: ${parts.join(", ")}`;
}

/** Why samples fail or were not run, with the names of those that share each reason. */
export function reasonsOf(samples: SampleResult[]): { names: string[]; reason: string }[] {
  const names = new Map<string, string[]>();
  for (const { name, reason } of samples)
    if (reason && !names.get(reason)?.push(name)) names.set(reason, [name]);
  return Array.from(names, ([reason, each]) => ({ reason, names: each }));
}
