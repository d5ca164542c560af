import { subexpressions } from "../../model/expression.js";
import type { Problem } from "../../model/problem.js";
import { memberSites, typeSites, type ExpressionSite } from "../../spec/expression-sites.js";
import { child } from "../../spec/node.js";
import { outline, type MemberNode, type TypeNode } from "../../spec/outline.js";
import type { ParsedSpec } from "../bridge/parsed.js";
import type { Scala } from "../bridge/scala.js";
import { parseExpression } from "../bridge/syntax.js";
import { asCompilerPath } from "./paths.js";
import { probeExpressions, WrongType, type SiteFilter } from "./probe.js";
import { place, thrownMessage } from "./problems.js";

const UNCHECKED_KEYS = new Set(["valid", "process", "to-string", "meta"]);
/** A repeated member works these out once, before its loop. */
const BEFORE_LOOP = new Set(["if", "pos", "io", "repeat-expr"]);

const isOverlooked: SiteFilter = ({ key }, member) =>
  UNCHECKED_KEYS.has(key) ||
  (key === "if" && child(member?.node, "value") !== undefined) ||
  (key === "value" && child(member?.node, "enum") !== undefined);

/**
 * The errors that compiler 0.11 does not look for. With one of them it fails while it generates code, or
 * generates code that is wrong.
 */
export function findOverlooked(classSpecs: Scala, spec: ParsedSpec): Problem[] {
  const types = outline(spec.document.root);
  const inExpressions = probeExpressions(classSpecs, spec, isOverlooked).map(({ path, error }) => ({
    // It is `enum` that asks for an integer.
    path: error instanceof WrongType && path.at(-1) === "value" ? path.with(-1, "enum") : path,
    message: thrownMessage(error),
  }));
  const withoutEnum = types
    .flatMap(({ members }) => members)
    .filter(({ node }) => child(node, "valid", "in-enum") && !child(node, "enum"))
    .map(({ path }) => ({
      path: [...path, "valid", "in-enum"],
      message: "`in-enum` requires the `enum` key",
    }));
  const found = (rule: string, faults: { path: string[]; message: string }[]) =>
    faults.map(({ path, message }) =>
      place(spec.document, asCompilerPath(path), { severity: "error", rule, message }),
    );
  return [
    ...found("invalid-expression", [...inExpressions, ...withoutEnum]),
    ...found("unset-index", spec.document.text.includes("_index") ? types.flatMap(unsetIndexes) : []),
  ];
}

function unsetIndexes(type: TypeNode) {
  const inSites = (sites: ExpressionSite[], member?: MemberNode) =>
    sites.flatMap(({ key, path, text }) => {
      const isRepeated = child(member?.node, "repeat") !== undefined;
      if ((isRepeated && !BEFORE_LOOP.has(key)) || !namesIndex(text)) return [];
      const why = isRepeated ? `\`${key}\` is worked out once, before the loop` : "nothing repeats";
      return { path, message: `\`_index\` has no value here: ${why}` };
    });
  return [
    ...inSites(typeSites(type)),
    ...type.members.flatMap((member) => inSites(memberSites(member), member)),
  ];
}

function namesIndex(text: string): boolean {
  const tree = text.includes("_index") ? parseExpression(text) : undefined;
  return (tree ? subexpressions(tree) : []).some((part) => "name" in part && part.name === "_index");
}
