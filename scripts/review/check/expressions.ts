import { parseExpression } from "../../compiler/bridge/syntax.js";
import type { Expression } from "../../model/expression.js";
import { memberSites, typeSites, type ExpressionSite } from "../../spec/expression-sites.js";
import type { MemberNode, TypeNode } from "../../spec/outline.js";

export interface ParsedSite extends ExpressionSite {
  expression: Expression;
}

/** The compiler's grammar is slow, and several rules ask for the same expressions. */
const known = new WeakMap<MemberNode, ParsedSite[]>();

/** The expressions of a field or instance. Malformed ones and plain numbers are left out. */
export function memberExpressions(member: MemberNode): ParsedSite[] {
  const sites = known.get(member) ?? memberSites(member).flatMap(parse);
  known.set(member, sites);
  return sites;
}

/** The expressions of a type that belong to none of its members. */
export const ownExpressions = (type: TypeNode): ParsedSite[] => typeSites(type).flatMap(parse);

/** Every expression of a type and its members, but not of the types in it. */
export const typeExpressions = (type: TypeNode): ParsedSite[] => [
  ...ownExpressions(type),
  ...type.members.flatMap(memberExpressions),
];

function parse(site: ExpressionSite): ParsedSite[] {
  if (/^\d+$/.test(site.text)) return [];
  const isName = /^(?!true$|false$)[a-z_]\w*$/.test(site.text);
  const expression = isName ? ({ kind: "name", name: site.text } as const) : parseExpression(site.text);
  return expression ? [{ ...site, expression }] : [];
}
