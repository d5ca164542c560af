import { isDeepStrictEqual } from "node:util";
import type { Format } from "../../model/format.js";
import type { Repair, SourceFile } from "../../model/parser.js";
import { spellMarks } from "../../targets/marks.js";
import { keyOf } from "../../targets/sites.js";
import type { Target } from "../../targets/target.js";
import type { ParsedSpec, Precompiled } from "../precompile.js";
import type { Scala } from "../scala.js";
import { writeSpec, type EachSpec } from "../write.js";
import { refuseForeignCode } from "./foreign.js";
import { FINISHES, installMends } from "./index.js";
import { describeRename, planRenames } from "./plan.js";
import { withMarks, type Marks } from "./rename.js";
import { withMends } from "./session.js";

export interface Written {
  /** The files of each spec, in the order of `Precompiled.specs`. */
  files: SourceFile[][];
  repairs: Repair[];
  marks: Marks;
}

/** Writes the code of a spec and its imports with every repair. */
export function writeRepaired(compiled: Precompiled, target: Target, eachSpec: EachSpec): Written {
  installMends();
  const finish = FINISHES.get(target.compiler.language);
  const write = (classSpecs: Scala, spec: ParsedSpec, format: Format) => {
    const { result, notes } = withMends(target, () =>
      writeSpec(classSpecs, spec, target).map(({ name, text }) => ({
        name,
        text: finish?.(text, format, compiled.formats) ?? text,
      })),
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
