import { messageOf } from "../errors.js";
import type { Problem } from "../model/problem.js";
import { problemAt, type SpecDocument } from "../spec/document.js";
import { child, entriesOf, type YamlNode } from "../spec/node.js";
import { hintFor } from "./hints.js";
import { call, classOf, get, getOptional, isA, show, singleton, toArray, type Scala } from "./scala.js";
import { withoutJargon } from "./wording.js";

const RULES = new Map([
  ["StyleWarningSizeLen", "attribute-name"],
  ["StyleWarningRepeatExprNum", "attribute-name"],
  ["EncodingNameWarning", "encoding-name"],
  ["UnrecognizedEncodingError", "unknown-encoding"],
]);

/** Locates one of the compiler's problems. `fallback` is the spec meant when it names none. */
export function toProblem(problem: Scala, documents: SpecDocument[], fallback: SpecDocument): Problem {
  const coords = call(problem, "coords");
  const file = getOptional<string>(coords, "file");
  const document = documents.find((candidate) => candidate.file === file) ?? fallback;
  const steps = getOptional(coords, "path");
  const path = steps ? toArray<string>(steps) : [];
  const message = withoutJargon(call<string>(problem, "text"));
  const located = problemAt(document, asWritten(path, document.root), {
    severity: classOf(call(problem, "severity")) === "Warning" ? "warning" : "error",
    rule: RULES.get(classOf(problem)) ?? "compiler",
    message,
    hint: hintFor(message, path, document.root),
  });
  return { ...located, path: `/${path.join("/")}` };
}

/** The compiler names a case of a switch by its syntax tree: `cases/IntNum(42)`. */
function asWritten(path: string[], root: YamlNode | undefined): string[] {
  if (path.at(-2) !== "cases") return path;
  const labels = entriesOf(child(root, ...path.slice(0, -1))).map(([label]) => label);
  const label = labels.find((each) => syntaxTreeOf(each) === path.at(-1));
  return label === undefined ? path : path.with(-1, label);
}

function syntaxTreeOf(expression: string): string | undefined {
  try {
    return show(call(singleton("exprlang.Expressions"), "parse__T", expression));
  } catch {
    return undefined;
  }
}

/** Locates whatever the compiler threw while it read or checked `document`. */
export function thrownToProblem(error: unknown, documents: SpecDocument[], document: SpecDocument): Problem {
  if (isA(error, "problems.CompilationProblemException"))
    return toProblem(get(error, "problem"), documents, document);
  const finding = { severity: "error", rule: "compiler" } as const;
  const hugeKey = hugeEnumKey(document.root, []);
  if (hugeKey) {
    const message = "the compiler takes enum values only from -2^63 to 2^63 - 1";
    return problemAt(document, hugeKey, { ...finding, message, hint: "Read the field as `s8`." });
  }
  const message = isStackOverflow(error)
    ? "an expression or type is nested too deeply for the compiler, or depends on itself"
    : withoutJargon(thrownText(error));
  return problemAt(document, [], { ...finding, message, hint: hintFor(message, [], document.root) });
}

/** The message of a Scala or JavaScript exception. */
export function thrownText(error: unknown): string {
  if (!isA(error, "$jl_Throwable")) return messageOf(error);
  return call<string | null>(error, "getMessage__T") ?? classOf(error);
}

const isStackOverflow = (error: unknown) => thrownText(error).includes("Maximum call stack size");

function hugeEnumKey(type: YamlNode | undefined, path: string[]): string[] | undefined {
  for (const [name, members] of entriesOf(child(type, "enums"))) {
    for (const [key, entry] of entriesOf(members.value)) {
      const { value } = entry.key;
      if (typeof value === "bigint" && BigInt.asIntN(64, value) !== value)
        return [...path, "enums", name, key];
    }
  }
  return entriesOf(child(type, "types"))
    .map(([name, { value }]) => hugeEnumKey(value, [...path, "types", name]))
    .find(Boolean);
}
