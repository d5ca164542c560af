import { child, entriesOf, itemsOf } from "./node.js";
import { typeReferences, valueOf, type Placed } from "./outline.js";

/** An expression's text, and where it is written. */
export interface ExpressionSite {
  /** The member's or type's own key that holds it: `size`, `valid`, `type`. */
  key: string;
  path: string[];
  text: string;
  /** The arguments of a type or a `process`, written here as a list: `[a, b]`. */
  isArguments?: true;
}

const MEMBER_KEYS = ["if", "io", "pos", "value", "size", "parent", "repeat-expr", "repeat-until", "valid"];
const MEMBER_PATHS = [
  ...MEMBER_KEYS.map((key) => [key]),
  ...["eq", "min", "max", "expr"].map((key) => ["valid", key]),
  ["type", "switch-on"],
];

/** The expressions of a field or instance. */
export function memberSites(member: Placed): ExpressionSite[] {
  const options = itemsOf(child(member.node, "valid", "any-of"));
  return [
    ...MEMBER_PATHS.flatMap((steps) => valueAt(member, steps)),
    ...options.flatMap((_, index) => valueAt(member, ["valid", "any-of", String(index)])),
    ...caseLabels(member, ["type", "cases"]),
    ...typeReferences(member).flatMap((reference) => argumentsOf({ key: "type", ...reference })),
    ...valueAt(member, ["process"]).flatMap(argumentsOf),
  ];
}

/** The expressions of a type that belong to none of its members. */
export const typeSites = (type: Placed): ExpressionSite[] => [
  ...valueAt(type, ["meta", "endian", "switch-on"]),
  ...caseLabels(type, ["meta", "endian", "cases"]),
  ...valueAt(type, ["to-string"]),
];

function valueAt({ node, path }: Placed, steps: string[]): ExpressionSite[] {
  const text = valueOf(child(node, ...steps));
  return text === undefined ? [] : [{ key: steps[0] ?? "", path: [...path, ...steps], text }];
}

const caseLabels = ({ node, path }: Placed, steps: string[]): ExpressionSite[] =>
  entriesOf(child(node, ...steps))
    .filter(([label]) => label !== "_")
    .map(([label]) => ({ key: steps[0] ?? "", path: [...path, ...steps, label], text: label }));

function argumentsOf({ text, ...site }: ExpressionSite): ExpressionSite[] {
  const start = text.indexOf("(");
  return start < 0
    ? []
    : [{ ...site, text: `[${text.slice(start + 1, text.lastIndexOf(")"))}]`, isArguments: true }];
}
