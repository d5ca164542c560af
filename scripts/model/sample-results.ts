import { count } from "../text.js";
import type { ExampleResults, SampleResult, Witness } from "./change.js";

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

/** "20 generated examples: 3 are read differently" */
export function tallyExamples({ compared, differing, reason }: ExampleResults): string {
  if (compared === 0)
    return `no generated example was compared${reason ? `: ${reason.replace(/\.$/, "")}` : ""}`;
  const verdict = differing === 0 ? "none is" : `${differing} ${differing === 1 ? "is" : "are"}`;
  return `${count(compared, "generated example")}: ${verdict} read differently`;
}

/** What each revision makes of a witness. */
export const outcomeOf = ({ field, old, current }: Witness): string =>
  `${field === "" ? "the top level" : `\`${field}\``} was ${old} and is now ${current}`;

/** Which bytes of a witness are shown: "a file of 12 bytes", or "a file of 200 bytes, from offset 64". */
export const extentOf = ({ bytes, offset, size }: Witness): string =>
  `a file of ${count(size, "byte")}${bytes.length + 1 >= size * 3 ? "" : `, from offset ${offset}`}`;
