import { messageOf } from "../../errors.js";
import { isNamingAdvice, type Problem } from "../../model/problem.js";
import { problemAt, type SpecDocument } from "../../spec/document.js";
import { child, entriesOf, itemsOf, type YamlNode } from "../../spec/node.js";
import { outline, valueOf } from "../../spec/outline.js";
import { hintFor } from "./hints.js";
import { asCompilerPath, asWrittenPath, correctPath } from "./paths.js";
import type { ParsedSpec } from "../bridge/parsed.js";
import { probeExpressions } from "./probe.js";
import { call, classOf, get, getOptional, isA, toArray, type Scala } from "../bridge/scala.js";
import { withoutJargon } from "./wording.js";

const ERROR = { severity: "error", rule: "compiler" } as const;

const RULES = new Map([
  ["StyleWarningSizeLen", "attribute-name"],
  ["StyleWarningRepeatExprNum", "attribute-name"],
  ["EncodingNameWarning", "encoding-name"],
  ["UnrecognizedEncodingError", "unknown-encoding"],
]);

/** Locates one of the compiler's problems. `fallback` is the spec meant when it names none. */
export function toProblems(problem: Scala, documents: SpecDocument[], fallback: SpecDocument): Problem[] {
  const coords = call(problem, "coords");
  const file = getOptional<string>(coords, "file");
  const document = documents.find((candidate) => candidate.file === file) ?? fallback;
  const steps = getOptional(coords, "path");
  const message = withoutJargon(call<string>(problem, "text"));
  const path = correctPath(steps ? toArray<string>(steps) : [], message, document.root);
  const isWarning = classOf(call(problem, "severity")) === "Warning";
  // A warning about `meta/encoding` comes again for each type that inherits it.
  if (isWarning && path.at(-1) === "encoding" && !child(document.root, ...path)) return [];
  const rule = RULES.get(classOf(problem)) ?? "compiler";
  const severity = !isWarning ? "error" : isNamingAdvice({ rule }) ? "style" : "warning";
  return [place(document, path, { severity, rule, message })];
}

/** `path` is the compiler's, and stays so in the problem. */
export function place(
  document: SpecDocument,
  path: string[],
  finding: Pick<Problem, "severity" | "rule" | "message">,
): Problem {
  const hint = hintFor(finding.message, path, document.root);
  const located = problemAt(document, asWrittenPath(path, document.root), { ...finding, hint });
  return { ...located, path: `/${path.join("/")}` };
}

/** Locates whatever the compiler threw while it read or checked `document`. */
export function thrownToProblems(
  error: unknown,
  documents: SpecDocument[],
  document: SpecDocument,
): Problem[] {
  if (isA(error, "problems.CompilationProblemException"))
    return toProblems(get(error, "problem"), documents, document);
  const hugeKey = hugeEnumKey(document.root, []);
  if (hugeKey) {
    const message = "the compiler takes enum values only from -2^63 to 2^63 - 1";
    return [problemAt(document, hugeKey, { ...ERROR, message, hint: "Read the field as `s8`." })];
  }
  const message = thrownMessage(error);
  return [place(document, badContents(document.root, message) ?? [], { ...ERROR, message })];
}

/** The compiler names a number in `contents` that is no byte, and not its place. */
function badContents(root: YamlNode | undefined, message: string): string[] | undefined {
  const byte = Number(/^value (-?\d+) outside of byte range/.exec(message)?.[1]);
  const holder = (root ? outline(root) : [])
    .flatMap(({ members }) => members)
    .find(({ node }) => itemsOf(child(node, "contents")).some((item) => Number(valueOf(item)) === byte));
  return holder && asCompilerPath([...holder.path, "contents"]);
}

/** The type checker throws many errors with no place. This finds the expressions that cause the same one. */
export function traceThrown(error: unknown, classSpecs: Scala, specs: ParsedSpec[]): Problem[] {
  if (isA(error, "problems.CompilationProblemException")) return [];
  const message = thrownMessage(error);
  return specs.flatMap((spec) =>
    probeExpressions(classSpecs, spec, () => true)
      .filter((fault) => thrownMessage(fault.error) === message)
      .map(({ path }) => place(spec.document, asCompilerPath(path), { ...ERROR, message })),
  );
}

/** What the compiler threw, in the words of the spec language. */
export function thrownMessage(error: unknown): string {
  const text = thrownText(error);
  if (text.includes("Maximum call stack size"))
    return "an expression or type is nested too deeply for the compiler, or depends on itself";
  const isUnhandled = isA(error, "$s_MatchError");
  return withoutJargon(
    isUnhandled ? `the compiler cannot handle ${text.replace(/ \(of class .*/s, "")} here` : text,
  );
}

/** The message of a Scala or JavaScript exception. */
export function thrownText(error: unknown): string {
  if (!isA(error, "$jl_Throwable")) return messageOf(error);
  return call<string | null>(error, "getMessage__T") ?? classOf(error);
}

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
