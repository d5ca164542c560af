import { isDeepStrictEqual } from "node:util";
import type { Format } from "../../model/format.js";
import type { Repair, SourceFile } from "../../model/parser.js";
import { spellMarks } from "./names/marks.js";
import { keyOf } from "../../model/sites.js";
import type { Target } from "../../model/target.js";
import type { ParsedSpec, Precompiled } from "../bridge/parsed.js";
import type { Scala } from "../bridge/scala.js";
import { writeSpec, type EachSpec } from "./write.js";
import { refuseForeignCode } from "./foreign.js";
import { describeRename, planRenames } from "./names/plan.js";
import { withMarks, type Marks } from "./names/apply.js";
import { widenedMembers, withWidened } from "./numbers/members.js";
import { withRepairs, type Repairs } from "./session.js";

export interface Written {
  /** The files of each spec, in the order of `Precompiled.specs`. */
  files: SourceFile[][];
  repairs: Repair[];
  marks: Marks;
}

/** Writes the code of a spec and its imports with every repair. */
export function writeRepaired(
  compiled: Precompiled,
  target: Target,
  repairs: Repairs,
  eachSpec: EachSpec,
): Written {
  const job = { compiled, target, repairs };
  const widened = widenedMembers(job);
  const write = (classSpecs: Scala, spec: ParsedSpec, format: Format) => {
    const { result, notes } = withRepairs(job, () =>
      withWidened(widened, format, () => writeSpec(classSpecs, spec, target)).map(
        ({ name, text }, _, files) => ({
          name,
          text: repairs.finish?.(text, format, compiled.formats, files) ?? text,
        }),
      ),
    );
    const isInDoubt = notes.length > 0 && notes.every((note) => note.isTentative);
    return {
      result,
      notes: isInDoubt && isDeepStrictEqual(result, writeSpec(classSpecs, spec, target)) ? [] : notes,
    };
  };

  const renames = eachSpec((spec, format) => {
    refuseForeignCode(format, target);
    return planRenames(format, target, (trial) =>
      withMarks(compiled, trial, (classSpecs) => write(classSpecs, spec, format).result),
    );
  });
  const marks: Marks = new Map(renames.flat().map((rename) => [keyOf(rename), rename.mark]));
  const written = withMarks(compiled, marks, (classSpecs) =>
    eachSpec((spec, format) => ({ format: spec.id, ...write(classSpecs, spec, format) })),
  );

  const spelled = (text: string) => (marks.size > 0 ? spellMarks(text, target.naming) : text);
  return {
    files: written.map(({ result }) =>
      result.map(({ name, text }) => ({ name: spelled(name), text: spelled(text) })),
    ),
    repairs: written.flatMap(({ format, notes }, index) => {
      const renamed = renames[index]?.map((rename) => describeRename(rename, target)) ?? [];
      return [...renamed, ...notes].map(({ kind, message }) => ({ format, kind, message }));
    }),
    marks,
  };
}
