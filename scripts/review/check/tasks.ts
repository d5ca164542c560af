import { asCompilerPath } from "../../compiler/diagnostics/paths.js";
import { precompile } from "../../compiler/precompile.js";
import { isError, type Problem } from "../../model/problem.js";
import type { SpecUnit } from "../../spec/collection.js";
import { problemAt, readDocument } from "../../spec/document.js";
import { targetById } from "../../targets/index.js";
import { rules } from "./catalog.js";
import { toFindings, type Finding } from "./finding.js";
import { applyLevels, type Levels } from "./levels.js";
import { outline } from "../../spec/outline.js";
import type { Subject } from "./rule.js";
import { readSuppressions } from "./suppression.js";

export { fixUnit } from "./fix/unit.js";

export interface UnitCheck extends Pick<Subject, "repairs" | "samples"> {
  unit: SpecUnit;
  /** What is already known to be wrong with the spec as a part of its collection. */
  known: Problem[];
  levels: Levels;
  targets: string[];
}

/** Runs in a worker: all that is wrong with one spec, and the errors of its imports. */
export async function checkUnit({ unit, known, levels, ...options }: UnitCheck): Promise<Finding[]> {
  const { document, problems, causes, compiled } = precompile(unit);
  const { file, root } = document;
  const subject: Subject | undefined = root && {
    ...options,
    file,
    root,
    types: outline(root),
    imports: directImports(unit),
    compiled,
    targets: options.targets.map(targetById),
  };
  const isMistaken = (problem: Problem) =>
    subject && rules.find(({ name }) => name === problem.rule)?.isMistaken?.(problem, subject);
  const suppressions = readSuppressions(document);
  const switchable = [
    ...known,
    ...problems.filter((problem) => !isError(problem) && !isMistaken(problem)),
    ...(subject ? await runRules(subject, levels) : []),
    ...suppressions.problems,
  ];
  const shown = applyLevels(switchable, levels).filter((problem) => !suppressions.hides(problem));
  const inImports = unit.flatMap((spec) => {
    const own = causes.filter((cause) => cause.file === spec.file);
    return own.length > 0 ? toFindings(own, readDocument(spec.file, spec.bytes)) : [];
  });
  return [...toFindings([...problems.filter(isError), ...shown], document), ...inImports];
}

async function runRules(subject: Subject, levels: Levels): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { name, check, ...rule } of rules.filter((each) => levels.get(each.name) !== "off")) {
    const severity = rule.isRepaired && !subject.repairs ? "warning" : rule.severity;
    for (const { path, ...remark } of (await check?.(subject)) ?? []) {
      const problem = problemAt(subject, path, { severity, rule: name, ...remark });
      problems.push({ ...problem, path: `/${asCompilerPath(path).join("/")}` });
    }
  }
  return problems;
}

function directImports(unit: SpecUnit): Subject["imports"] {
  return unit[0].imports.flatMap(({ file, path }) => {
    const id = unit.find((spec) => spec.file === file)?.id;
    return id ? { id, path } : [];
  });
}
