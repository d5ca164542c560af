import { parseExpression } from "../../compiler/expression.js";
import type { Expression } from "../../model/expression.js";
import { child, entriesOf, itemsOf } from "../../spec/node.js";
import { typeReferences, valueOf, type Placed, type TypeNode } from "./outline.js";

/** An expression, and where it is written. */
export interface Site {
  /** The member's or type's own key that holds it: `size`, `valid`, `type`. */
  key: string;
  path: string[];
  expression: Expression;
}

const MEMBER_PATHS = [
  ...["if", "io", "pos", "value", "size", "parent", "repeat-expr", "repeat-until", "valid"].map((key) => [
    key,
  ]),
  ...["eq", "min", "max", "expr"].map((key) => ["valid", key]),
  ["type", "switch-on"],
];

/** The compiler's grammar is slow, and several rules ask for the same expressions. */
const known = new WeakMap<Placed, Site[]>();

/** The expressions of a field or instance. Malformed ones and plain numbers are left out. */
export function memberExpressions(member: Placed): Site[] {
  let sites = known.get(member);
  if (!sites) {
    const options = itemsOf(child(member.node, "valid", "any-of"));
    sites = [
      ...MEMBER_PATHS.flatMap((steps) => valueAt(member, steps)),
      ...options.flatMap((_, index) => valueAt(member, ["valid", "any-of", String(index)])),
      ...caseLabels(member, ["type", "cases"]),
      ...typeReferences(member).flatMap(({ text, path }) => parse("type", path, argumentList(text))),
      ...parse("process", [...member.path, "process"], argumentList(valueOf(child(member.node, "process")))),
    ];
    known.set(member, sites);
  }
  return sites;
}

/** Every expression of a type and its members, but not of the types in it. */
export const typeExpressions = (type: TypeNode): Site[] => [
  ...valueAt(type, ["meta", "endian", "switch-on"]),
  ...caseLabels(type, ["meta", "endian", "cases"]),
  ...valueAt(type, ["to-string"]),
  ...type.members.flatMap(memberExpressions),
];

const valueAt = ({ node, path }: Placed, steps: string[]): Site[] =>
  parse(steps[0] ?? "", [...path, ...steps], valueOf(child(node, ...steps)));

const caseLabels = ({ node, path }: Placed, steps: string[]): Site[] =>
  entriesOf(child(node, ...steps)).flatMap(([label]) =>
    label === "_" ? [] : parse(steps[0] ?? "", [...path, ...steps, label], label),
  );

/** `chunk(a, b)` gives `[a, b]`. */
function argumentList(call: string | undefined): string | undefined {
  const start = call?.indexOf("(") ?? -1;
  return call && start >= 0 ? `[${call.slice(start + 1, call.lastIndexOf(")"))}]` : undefined;
}

function parse(key: string, path: string[], text: string | undefined): Site[] {
  if (text === undefined || /^\d+$/.test(text)) return [];
  const isName = /^(?!true$|false$)[a-z_]\w*$/.test(text);
  const expression = isName ? ({ kind: "name", name: text } as const) : parseExpression(text);
  return expression ? [{ key, path, expression }] : [];
}
