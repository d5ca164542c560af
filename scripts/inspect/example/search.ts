import { limits } from "../../limits.js";
import type { Style } from "./choices.js";
import { goalsOf, keyOf, Trail, type Goal } from "./goals.js";
import { Course, Plan, Stuck } from "./plan.js";
import { Run } from "./run.js";
import type { Subject } from "./subject.js";
import type { Value } from "./values.js";

export interface Found {
  files: Uint8Array[];
  /** Every goal of the format's own types. */
  goals: (Goal & { isReached: boolean })[];
  /** Where no file was found, the field that stood in the way and why. */
  obstacle?: { field: string; reason: string };
}

export interface SearchOptions {
  seed: number;
  count: number;
  params: Value[];
  focus: ReadonlySet<string> | undefined;
  /** Parses a file, and says what fails in it. */
  check(bytes: Uint8Array): Found["obstacle"];
}

/** Runs in a row may end in a wish so often, and so often for one field, before that counts as a dead end. */
const [DRAFTS, SAME_DRAFTS] = [20, 4];
const DEAD_ENDS = 24;
const FIRST_TRIES = 12;
/** A later file may be this much larger than four times the first. */
const ROOM = 64 * 1024;
const AMBITIONS = [1500, 1500, 400, 100];

/** Looks for the smallest file, and then for files that reach what is still open. */
export function search(subject: Subject, { seed, count, params, focus, check }: SearchOptions): Found {
  const goals = subject.formats[0]?.types.flatMap(goalsOf) ?? [];
  const sought = goals.flatMap((goal): [string, string][] =>
    focus?.has(goal.type) === false ? [] : [[keyOf(goal), goal.type]],
  );
  let open = new Map(sought);
  const reached = new Set<string>();
  const files: Uint8Array[] = [];
  const blames = new Map<string, number>();
  let obstacle: Found["obstacle"];
  let [work, allowed] = [0, limits.exampleSteps];

  const tryFile = (name: string, style: Style): { bytes: Uint8Array; trail: Trail } | undefined => {
    const plan = new Plan(`${seed} ${name}`, blames);
    let drafts: string[] = [];
    for (let deadEnds = 0; deadEnds < DEAD_ENDS && work < allowed;) {
      const [course, trail] = [new Course(plan), new Trail(style.isPlain ? new Map() : open, subject.users)];
      const run = new Run(subject, course, trail, style);
      const bytes = run.read(params);
      work += 100 + course.work;
      if (bytes) {
        const failure = check(bytes);
        obstacle ??= failure;
        return failure ? undefined : { bytes, trail };
      }
      const wished = course.lastWish?.place.path;
      const repeats = drafts.filter((path) => path === wished).length;
      if (wished !== undefined && drafts.push(wished) <= DRAFTS && repeats < SAME_DRAFTS) continue;
      const failures = run.failures.length > 0 ? run.failures : [course.lastWish as Stuck];
      const [{ place, reason }] = failures as [Stuck];
      const isFinal = !plan.goBack(failures);
      if (isFinal || deadEnds === 0) obstacle = { field: place.path.replace(/<.*?>(?=[.[]|$)/g, ""), reason };
      if (isFinal) break;
      [drafts, deadEnds] = [[], deadEnds + 1];
    }
    return undefined;
  };
  const keep = ({ bytes, trail }: { bytes: Uint8Array; trail: Trail }) => {
    if (files.some((file) => Buffer.compare(file, bytes) === 0)) return;
    files.push(bytes);
    for (const key of trail.reached) {
      reached.add(key);
      open.delete(key);
    }
    if (focus && (open.size === 0 || trail.news === 0)) open = new Map(sought);
  };

  for (let round = 0; round < FIRST_TRIES && files.length === 0; round++) {
    const found = tryFile(`first ${round}`, { isPlain: true, isShuffled: round > 1, ambition: 1500 });
    if (found) keep(found);
  }
  // A file that reaches nothing new is kept only when the tries that are left would not fill the count.
  const tries = files.length === 0 ? 0 : count * 4;
  for (
    let round = 0;
    round < tries && files.length < count && work < (limits.exampleSteps * (files.length + 4)) / 4;
    round++
  ) {
    allowed = work + limits.exampleSteps / 4;
    const ambition = AMBITIONS[round % AMBITIONS.length] ?? 0;
    const found = tryFile(`${round}`, {
      isPlain: false,
      isShuffled: true,
      isFocused: focus !== undefined,
      ambition,
    });
    if (!found || found.bytes.length > ROOM + 4 * (files[0]?.length ?? 0)) continue;
    if (found.trail.news > 0 || open.size === 0 || tries - round <= 2 * (count - files.length)) keep(found);
  }
  return {
    files,
    goals: goals.map((goal) => ({ ...goal, isReached: reached.has(keyOf(goal)) })),
    ...(files.length === 0 && obstacle && { obstacle }),
  };
}
