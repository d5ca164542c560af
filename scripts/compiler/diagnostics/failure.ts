import type { Problem } from "../../model/problem.js";
import { problemAt } from "../../spec/document.js";
import type { Target } from "../../model/target.js";
import { thrownText } from "./problems.js";
import { memberSites, typeSites } from "../../spec/expression-sites.js";
import { locate } from "../../spec/node.js";
import { namedIn, outline } from "../../spec/outline.js";
import { findCulprit } from "./culprit.js";
import { knownCause, type Cause, type Found } from "./failure-causes.js";
import type { ParsedSpec, Precompiled } from "../bridge/parsed.js";

/** Thrown where the compiler could write code, but that code would not be safe. */
export class Refusal extends Error {
  constructor(
    because: string,
    readonly hint: string,
    readonly line: number,
  ) {
    super(because);
  }
}

/**
 * Says in a user's words why the compiler threw while it generated `spec` for `target`, and where.
 * `failAgain` repeats that work.
 */
export function explainFailure(
  error: unknown,
  {
    compiled,
    spec,
    target,
    failAgain,
  }: { compiled: Precompiled; spec: ParsedSpec; target: Target; failAgain: () => void },
  limits: Cause[] = [],
): Problem {
  const thrown = thrownText(error);
  const format = compiled.formats.find(({ id }) => id === spec.id);
  const known: Found | undefined =
    error instanceof Refusal
      ? { because: error.message, hint: error.hint, line: error.line }
      : format && knownCause(thrown, format, limits);
  const path = pathOf(known, spec) ?? findCulprit(spec, failAgain) ?? ["meta", "id"];
  const [main] = compiled.specs;
  const { file, root } = spec.document;
  const imported = spec === main ? "" : ` (in the imported ${file}:${locate(root, path).line})`;
  const because = known?.because ?? "the spec uses something that it does not support in this language";
  return problemAt(main.document, spec === main ? path : ["meta", "imports"], {
    severity: "warning",
    rule: "target-failed",
    message: `the compiler cannot generate ${target.name}: ${because}${imported}`,
    hint: known?.hint ?? `Its own words: ${thrown.replace(/ \(of class .*/s, "").slice(0, 200)}`,
    target: target.id,
  });
}

/** The model knows only the line of a cause. A path also gives its column, and survives edits above it. */
function pathOf(found: Found | undefined, { document: { root } }: ParsedSpec): string[] | undefined {
  if (!found) return undefined;
  const types = outline(root);
  const members = types.flatMap((type) => type.members);
  const { line, attribute, keys = [] } = found;
  if (attribute) {
    const sites = [...members.flatMap(memberSites), ...types.flatMap(typeSites)];
    const reads = new RegExp(`\\.\\s*${attribute}\\b`);
    return sites.find(({ text }) => reads.test(text))?.path;
  }
  const enums = types.flatMap((type) => namedIn(type, "enums"));
  const places = found.keys ? types : [...members, ...enums, ...types];
  const path = places.find((each) => locate(root, each.path).line === line)?.path;
  return path && path.length + keys.length > 0 ? [...path, ...keys] : undefined;
}
