import { limits } from "../limits.js";
import { isError, sortProblems, type Problem } from "../model/problem.js";
import type { SpecUnit } from "../spec/collection.js";
import { problemAt, readDocument, type SpecDocument } from "../spec/document.js";
import { child } from "../spec/node.js";
import type { ParsedSpec, Precompiled } from "./bridge/parsed.js";
import { describeSpecs } from "./describe/format.js";
import { findOverlooked } from "./diagnostics/overlooked.js";
import { thrownToProblems, toProblems, traceThrown } from "./diagnostics/problems.js";
import { toCompilerInput } from "./bridge/input.js";
import { call, create, get, singleton, some, toArray, toList } from "./bridge/scala.js";
import { runtimeConfig } from "./bridge/settings.js";
import { speedUp } from "./bridge/speed.js";

export interface PrecompileResult {
  document: SpecDocument;
  /** The spec's own problems. An error in an imported spec is among them, at the import that leads to it. */
  problems: Problem[];
  /** Those errors of imported specs, at their own places. */
  causes: Problem[];
  /** Undefined where there is an error. */
  compiled?: Precompiled;
}

/** Reads, resolves and type-checks a spec with its imports. Bad input gives problems, never a throw. */
export function precompile(unit: SpecUnit): PrecompileResult {
  speedUp();
  const [main, ...imported] = unit;
  const document = readDocument(main.file, main.bytes);
  const documents = [document, ...imported.map(({ file, bytes }) => readDocument(file, bytes))];
  const problems = [...unit, ...documents].flatMap((each) => each.problems);
  const result = (compiled?: Precompiled) => ({
    document,
    problems: sortProblems(problems).flatMap((problem) => seenFrom(unit, document, problem)),
    causes: problems.filter((problem) => isError(problem) && problem.file !== document.file),
    ...(compiled && { compiled }),
  });

  // A file that could not be opened has no bytes, and would also be called empty.
  if (problems.some(({ rule }) => rule === "unreadable")) return result();

  const parsed = new Map<string, ParsedSpec>();
  for (const each of documents) {
    const spec = parse(each, importedIds(unit, each.file), problems);
    const twin = spec && parsed.get(spec.id);
    if (spec && !twin) parsed.set(spec.id, spec);
    else if (twin && twin.document.text !== each.text) problems.push(clash(twin, each));
  }
  const [first, ...rest] = parsed.values();
  if (!first || problems.some(isError)) return result();

  const classSpecs = create("format.JavaScriptClassSpecs", null, first.classSpec);
  for (const { id, classSpec } of rest) call(classSpecs, "update__O__O", id, classSpec);
  try {
    const found = toArray(call(singleton("Main"), "precompile", classSpecs, runtimeConfig()));
    for (const problem of found) problems.push(...toProblems(problem, documents, document));
    if (!problems.some(isError))
      problems.push(...[first, ...rest].flatMap((spec) => findOverlooked(classSpecs, spec)));
    if (problems.some(isError)) return result();
    return result({ formats: describeSpecs([first, ...rest]), specs: [first, ...rest], classSpecs });
  } catch (error) {
    const traced = traceThrown(error, classSpecs, [first, ...rest]);
    problems.push(...(traced.length > 0 ? traced : thrownToProblems(error, documents, document)));
    return result();
  }
}

function importedIds(unit: SpecUnit, importer: string): string[] {
  const named = (file: string) => unit.find((spec) => spec.file === file);
  return [...new Set(named(importer)?.imports.flatMap(({ file }) => named(file)?.id ?? []))];
}

function parse(document: SpecDocument, imports: string[], problems: Problem[]): ParsedSpec | undefined {
  const { file, root } = document;
  if (!root) return undefined;
  const fail = (path: string[], message: string, hint: string) =>
    void problems.push(problemAt(document, path, { severity: "error", rule: "compiler", message, hint }));
  const start = "A spec starts with `meta:` and, under it, `id: some_name`.";
  if (root.kind === "scalar" && root.value === null) return fail([], "the file is empty", start);
  if (root.kind !== "map") return fail([], `expected a map at the top level, found a ${root.kind}`, start);
  if (!child(root, "meta", "id") && (child(root, "meta")?.kind ?? "map") === "map") {
    const hint = `${start} If the file is only a fragment, leave it out with \`exclude\` in the config.`;
    return fail(["meta"], "the spec has no `meta/id`", hint);
  }
  try {
    const [input, defaults] = [toCompilerInput(root), get(singleton("format.MetaSpec"), "OPAQUE")];
    const classSpec = call(
      singleton("format.ClassSpec"),
      "fromYaml",
      input,
      some(file),
      toList([]),
      defaults,
    );
    const id = toArray<string>(get(classSpec, "name")).join();
    if (id.length <= limits.idLength) return { id, imports, document: { ...document, root }, classSpec };
    return fail(["meta", "id"], `the id is longer than ${limits.idLength} characters`, "Shorten it.");
  } catch (error) {
    return void problems.push(...thrownToProblems(error, [document], document));
  }
}

/** The official compiler would silently use whichever of the two it read first. */
function clash(first: ParsedSpec, second: SpecDocument): Problem {
  return problemAt(second, ["meta", "id"], {
    severity: "error",
    rule: "duplicate-id",
    message: `one parser cannot hold both ${first.document.file} and ${second.file}: each has the id \`${first.id}\``,
    hint: "Give each spec its own id.",
  });
}

/** An imported spec's warnings are its own business; its errors stop the importer, which points to them. */
function seenFrom(unit: SpecUnit, document: SpecDocument, problem: Problem): Problem[] {
  if (problem.file === document.file) return [problem];
  if (!isError(problem)) return [];
  const leadsToProblem = (start: string) => {
    const reached = new Set([start]);
    for (const file of reached) {
      const imports = file === document.file ? [] : unit.find((spec) => spec.file === file)?.imports;
      for (const next of imports ?? []) reached.add(next.file);
    }
    return reached.has(problem.file);
  };
  const path = unit[0].imports.find(({ file }) => leadsToProblem(file))?.path ?? [];
  const place = `${problem.file}:${problem.line}:${problem.column}`;
  const message = `imports a spec with an error: ${place}: ${problem.message}`;
  const hint = problem.hint ?? `Fix ${problem.file} first.`;
  return [problemAt(document, path, { severity: "error", rule: "import-broken", message, hint })];
}
