import { child } from "../../spec/node.js";
import { outline } from "../../spec/outline.js";
import { thrownMessage } from "./problems.js";
import { hintFor } from "./hints.js";
import type { Precompiled } from "../bridge/parsed.js";
import { probeExpressions, WrongType, type SiteFilter } from "./probe.js";

const UNCHECKED_KEYS = new Set(["valid", "process", "to-string", "meta"]);

const isOverlooked: SiteFilter = ({ key }, member) =>
  UNCHECKED_KEYS.has(key) ||
  (key === "if" && child(member?.node, "value") !== undefined) ||
  (key === "value" && child(member?.node, "enum") !== undefined);

/**
 * The errors that compiler 0.11 does not look for, and later versions do. With one of them it fails while
 * it generates code, or generates code that is wrong.
 */
export function findOverlooked({ classSpecs, specs: [spec] }: Precompiled) {
  const { root } = spec.document;
  const inExpressions = probeExpressions(classSpecs, spec, isOverlooked).map(({ path, error }) => ({
    // It is `enum` that asks for an integer.
    path: error instanceof WrongType && path.at(-1) === "value" ? path.with(-1, "enum") : path,
    message: thrownMessage(error),
  }));
  const withoutEnum = outline(root)
    .flatMap(({ members }) => members)
    .filter(({ node }) => child(node, "valid", "in-enum") && !child(node, "enum"))
    .map(({ path }) => ({
      path: [...path, "valid", "in-enum"],
      message: "`in-enum` requires the `enum` key",
    }));
  return [...inExpressions, ...withoutEnum].map((each) => ({
    ...each,
    hint: hintFor(each.message, each.path, root),
  }));
}
