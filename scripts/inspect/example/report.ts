import { count } from "../../text.js";
import { describeGoal, type Goal } from "./goals.js";
import type { Examples } from "./index.js";

const NOUNS: Record<Goal["kind"], string> = {
  type: "type",
  field: "field",
  case: "case",
  absence: "false condition",
};
const MOST_LISTED = 40;

/** What a format's examples reach, and what they do not. */
export function coverageLines({ goals }: Examples): string[] {
  const tallies = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const all = goals.filter((goal) => goal.kind === kind);
    return all.length > 0
      ? `${all.filter(({ isReached }) => isReached).length} of ${count(all.length, noun)}`
      : [];
  });
  const missed = goals.filter(({ isReached }) => !isReached);
  // A type that is missed stands for its fields, and a field for its cases.
  const wholes = new Set(
    missed.flatMap(({ kind, type, field }) =>
      kind === "type" ? type : kind === "field" ? `${type}.${field}` : [],
    ),
  );
  const listed = missed.filter(
    ({ kind, type, field }) =>
      kind === "type" || !(wholes.has(type) || (kind !== "field" && wholes.has(`${type}.${field}`))),
  );
  return [
    `reached ${tallies.join(", ")}`,
    ...listed.slice(0, MOST_LISTED).map((goal) => `not reached: ${describeGoal(goal)}`),
    ...(listed.length > MOST_LISTED
      ? [`not reached: ${listed.length - MOST_LISTED} more (a larger --count may reach more)`]
      : []),
  ];
}
