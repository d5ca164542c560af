import type { Repair } from "../../model/parser.js";
import type { Target } from "../../targets/target.js";
import { override, overrideTrait, type Override } from "../override.js";

export interface Note extends Omit<Repair, "format"> {
  /** The mend cannot tell whether it changes the code. */
  isTentative?: true;
}

let session: { target: Target; notes: Map<string, Note> } | undefined;

/** Runs the compiler with the mends switched on, and collects what they report. */
export function withMends<T>(target: Target, work: () => T): { result: T; notes: Note[] } {
  const notes = new Map<string, Note>();
  session = { target, notes };
  try {
    return { result: work(), notes: [...notes.values()] };
  } finally {
    session = undefined;
  }
}

/** The target that is being repaired. */
export const repairedTarget = (): Target | undefined => session?.target;

/** Records a repair, once however often it is made, and hands back the repaired code. */
export function repaired<T>(note: Note, code: T): T {
  session?.notes.set(note.message, note);
  return code;
}

const whileRepairing =
  <Args extends unknown[], Result>(replacement: Override<Args, Result>): Override<Args, Result> =>
  (self, original, ...args) =>
    session ? replacement(self, original, ...args) : original(...args);

/** Like `override`, but official output does not pass through it. */
export function mend<Args extends unknown[], Result = string>(
  owner: string,
  method: string,
  replacement: Override<Args, Result>,
): void {
  override(owner, method, whileRepairing(replacement));
}

/** Like `overrideTrait`, but official output does not pass through it. */
export function mendTrait<Args extends unknown[], Result = string>(
  owner: string,
  method: string,
  replacement: Override<Args, Result>,
): void {
  overrideTrait(owner, method, whileRepairing(replacement));
}

/** Replaces the matches of a pattern in code, and records the repair if that changes anything. */
export function rewrite(
  note: Note,
  code: string,
  pattern: RegExp,
  replace: (...groups: string[]) => string,
): string {
  const changed = code.replace(pattern, replace);
  return changed === code ? code : repaired(note, changed);
}
