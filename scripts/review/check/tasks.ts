import { precompile } from "../../compiler/precompile.js";
import { isError, type Problem } from "../../model/problem.js";
import type { SpecUnit } from "../../spec/collection.js";
import { problemAt, readDocument } from "../../spec/document.js";
import { targetById } from "../../targets/index.js";
import { rules } from "./catalog.js";
import { toFindings, type Finding } from "./finding.js";
import { applyLevels, type Levels } from "./levels.js";
import { outline } from "./outline.js";
import type { Subject } from "./rule.js";
import { readSuppressions } from "./suppression.js";

export interface UnitCheck {
  unit: SpecUnit;
  /** What is already known to be wrong with the spec as a part of its collection. */
  known: Problem[];
  levels: Levels;
  targets: string[];
  repairs: boolean;
}

/** Runs in a worker: all that is wrong with one spec, and the errors of its imports. */
export function checkUnit({ unit, known, levels, targets, repairs }: UnitCheck): Finding[] {
  const { document, problems, causes, compiled } = precompile(unit);
  const { file, root } = document;
  const subject: Subject | undefined = root && {
    file,
    root,
    types: outline(root),
    imports: directImports(unit),
    compiled,
    targets: targets.map(targetById),
    repairs,
  };
  const remarks = rules
    .filter(({ name }) => levels.get(name) !== "off")
    .flatMap(({ name, severity, check }) =>
      Array.from((subject && check?.(subject)) ?? [], ({ path, ...remark }) =>
        problemAt(document, path, { severity, rule: name, ...remark }),
      ),
    );
  const suppressions = readSuppressions(document);
  const switchable = [
    ...known,
    ...problems.filter((each) => !isError(each)),
    ...remarks,
    ...suppressions.problems,
  ];
  const shown = applyLevels(switchable, levels).filter((problem) => !suppressions.hides(problem));
  const inImports = unit.flatMap((spec) => {
    const own = causes.filter((cause) => cause.file === spec.file);
    return own.length > 0 ? toFindings(own, readDocument(spec.file, spec.bytes)) : [];
  });
  return [...toFindings([...problems.filter(isError), ...shown], document), ...inImports];
}

function directImports(unit: SpecUnit): Subject["imports"] {
  return unit[0].imports.flatMap(({ file, path }) => {
    const id = unit.find((spec) => spec.file === file)?.id;
    return id ? { id, path } : [];
  });
}
