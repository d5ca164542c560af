import type { Format } from "../../model/format.js";
import type { Dialect } from "../../model/numbers/dialect.js";
import type { Repair, SourceFile } from "../../model/parser.js";
import type { Target } from "../../model/target.js";
import { override, overrideTrait, type Override } from "../bridge/override.js";
import type { Precompiled } from "../bridge/parsed.js";
import type { Cause } from "../diagnostics/failure-causes.js";

export interface Note extends Omit<Repair, "format"> {
  /** The patch cannot tell whether it changes the code. */
  isTentative?: true;
}

/** What a language's folder adds to the compiler. */
export interface Repairs {
  /** What its numbers do, where they are not those of the spec. `install` hands it to `repairNumbers`. */
  dialect?: Dialect;
  /** Patches the compiler, once. The patches act only while this language is being repaired. */
  install?(): void;
  /**
   * The last changes to a generated file. `formats` holds `format` and all that is generated with it, and
   * `files` all files of `format`.
   */
  finish?(text: string, format: Format, formats: Format[], files: SourceFile[]): string;
  /** What the compiler cannot generate in this language alone. */
  limits?: Cause[];
  /** For a target that stays partial: what a spec uses that its code, though written, cannot do. */
  obstacles?(formats: [Format, ...Format[]], isRepaired: boolean): string[];
}

/** What is being generated. */
export interface Job {
  compiled: Precompiled;
  target: Target;
  repairs: Repairs;
}

let session: (Job & { notes: Map<string, Note> }) | undefined;
/** Whose patches are being installed. */
let installing: Repairs | undefined;
const installed = new Set<Repairs>();

/** Runs the compiler with a language's repairs switched on, and collects what they report. */
export function withRepairs<T>(job: Job, work: () => T): { result: T; notes: Note[] } {
  const { repairs } = job;
  const notes = new Map<string, Note>();
  try {
    if (!installed.has(repairs)) {
      installed.add((installing = repairs));
      repairs.install?.();
    }
    session = { ...job, notes };
    return { result: work(), notes: [...notes.values()] };
  } finally {
    session = installing = undefined;
  }
}

/** Runs a part of the compiler as it is, to learn whether a repair changes what it writes. */
export function withoutRepairs<T>(work: () => T): T {
  const outer = session;
  session = undefined;
  try {
    return work();
  } finally {
    session = outer;
  }
}

/** The job that a patch is running in. */
export function currentJob(): Job {
  if (!session) throw new Error("no repair is running");
  return session;
}

/** Records a repair, once however often it is made, and hands back the repaired code. */
export function repaired<T>(note: Note, code: T): T {
  session?.notes.set(note.message, note);
  return code;
}

/** Gives what says whether the language that is now being installed is being repaired. */
function isRepairing(): () => boolean {
  const owner = installing;
  return () => session !== undefined && session.repairs === owner;
}

/** Like `override`, but official output does not pass through it. */
export function patch<Args extends unknown[], Result = string>(
  owner: string,
  method: string,
  replacement: Override<Args, Result>,
): void {
  override(owner, method, replacement, isRepairing());
}

/** Like `overrideTrait`, but official output does not pass through it. */
export function patchTrait<Args extends unknown[], Result = string>(
  owner: string,
  method: string,
  replacement: Override<Args, Result>,
): void {
  overrideTrait(owner, method, replacement, isRepairing());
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
