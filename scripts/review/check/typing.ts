import { parseExpression } from "../../compiler/bridge/syntax.js";
import type { Field, TypeDef } from "../../model/type.js";
import { itemTypeOf } from "../../model/typing/members.js";
import type { Scope, Typed } from "../../model/typing/typed.js";
import { Typer } from "../../model/typing/typer.js";
import type { ExpressionSite } from "../../spec/expression-sites.js";
import type { MemberNode } from "../../spec/outline.js";
import { memberExpressions, ownExpressions } from "./expressions.js";
import type { Subject } from "./rule.js";

/** An expression with its type and range, and where it stands. */
export interface TypedSite extends ExpressionSite {
  typed: Typed;
  scope: Scope;
}

/** A field, instance or param, in the YAML and in the model. */
export interface TypedMember extends MemberNode {
  field: Field;
  scope: Scope;
}

interface Typing {
  typer: Typer;
  members: TypedMember[];
  /** Plain numbers are left out. */
  sites: TypedSite[];
}

/** Several rules ask for this. */
const known = new WeakMap<Subject, Typing>();

/** The members and expressions of a spec, with their types. There are none unless it compiles. */
export function typingOf(subject: Subject): Typing {
  const typing = known.get(subject) ?? typeAll(subject);
  known.set(subject, typing);
  return typing;
}

function typeAll({ compiled, types }: Subject): Typing {
  const typer = new Typer(compiled?.formats ?? [], parseExpression);
  const typing: Typing = { typer, members: [], sites: [] };
  for (const type of types) {
    const owner = typer.definitions.types.get(type.name);
    if (!owner) continue;
    for (const member of [undefined, ...type.members]) {
      const field = member && fieldOf(member, owner, typer);
      const scope: Scope = {
        owner,
        locals: ({ name }) => (name === "_" && field ? itemTypeOf(field) : undefined),
      };
      if (member && field) typing.members.push({ ...member, field, scope });
      for (const { expression, ...site } of member ? memberExpressions(member) : ownExpressions(type))
        typing.sites.push({ ...site, typed: typer.of(expression, scope), scope });
    }
  }
  return typing;
}

const fieldOf = ({ id, path }: MemberNode, owner: TypeDef, { definitions }: Typer) =>
  definitions.membersOf(owner).get(id ?? `_unnamed${path.at(-1)}`)?.field;

/** A typed expression and everything inside it, outermost first. */
export const typedParts = (typed: Typed): Typed[] => [typed, ...typed.operands.flatMap(typedParts)];
