import type { Expression } from "../../model/expression.js";
import { nameOf } from "../../model/format.js";
import { resolveName } from "../../model/scope.js";
import { child } from "../../spec/node.js";
import { memberExpressions } from "./expressions.js";
import { typeReferences, type MemberNode, type TypeNode } from "../../spec/outline.js";

interface Name {
  /** How many `_parent` steps lead to the type that has it. */
  owner: number | "root";
  id: string;
  /** False where it stands behind a condition. */
  isCertain: boolean;
}

/** A name whose value is needed while a member is read. */
export interface Need extends Name {
  /** The member's key that needs it, and that key's place. */
  key: string;
  path: string[];
  /** The instance or type that needs it, where the member's own expression does not. */
  through?: string;
}

/**
 * Works out what reading a member needs. An instance or a type can be used from many places, and a
 * condition in it may be what tells them apart, so only what it needs every time counts.
 */
export class Needs {
  private readonly types: Map<string, TypeNode>;
  private readonly instances = new Map<TypeNode, Map<string | undefined, MemberNode>>();
  private readonly known = new Map<MemberNode | TypeNode, Name[]>();

  constructor(types: TypeNode[]) {
    this.types = new Map(types.map((type) => [type.name, type]));
    for (const type of types) {
      const instances = type.members.filter(({ section }) => section === "instances");
      this.instances.set(type, new Map(instances.map((instance) => [instance.id, instance])));
    }
  }

  of(member: MemberNode, type: TypeNode): Need[] {
    const isOptional = child(member.node, "if") !== undefined;
    const written = memberExpressions(member).flatMap(({ key, path, expression }) =>
      namesIn(expression, true).map((name) => ({ ...name, key, path })),
    );
    return [...written, ...this.ofInnerTypes(member, type)]
      .map((need): Need => ({
        ...need,
        owner: need.owner === "root" && !type.outer ? 0 : need.owner,
        isCertain: need.isCertain && (need.key === "if" || !isOptional) && !need.path.includes("cases"),
      }))
      .flatMap((need) => [need, ...this.behindInstance(need, type)]);
  }

  private behindInstance(need: Need, type: TypeNode): Need[] {
    const instance = need.owner === 0 ? this.instances.get(type)?.get(need.id) : undefined;
    if (!instance) return [];
    const names = this.always(instance, () => this.of(instance, type));
    return names.map(({ owner, id }) => ({ ...need, owner, id, through: need.through ?? need.id }));
  }

  private ofInnerTypes(member: MemberNode, type: TypeNode): Need[] {
    const hasOtherParent = child(member.node, "parent") !== undefined;
    return typeReferences(member).flatMap(({ text, path }) => {
      const inner = this.types.get(resolveName(this.types, type.name, text) ?? "");
      if (!inner) return [];
      const fields = () => inner.members.filter(({ section }) => section === "seq");
      return this.always(inner, () => fields().flatMap((field) => this.of(field, inner)))
        .filter(({ owner }) => owner === "root" || (owner > 0 && !hasOtherParent))
        .map(({ owner, id }) => ({
          owner: owner === "root" ? owner : owner - 1,
          id,
          isCertain: true,
          key: "type",
          path,
          through: nameOf(inner.name),
        }));
    });
  }

  private always(holder: MemberNode | TypeNode, find: () => Name[]): Name[] {
    if (!this.known.has(holder)) {
      this.known.set(holder, []); // Ends a cycle.
      const certain = find().filter(({ isCertain }) => isCertain);
      this.known.set(holder, [
        ...new Map(certain.map((name) => [`${name.owner} ${name.id}`, name])).values(),
      ]);
    }
    return this.known.get(holder) ?? [];
  }
}

function namesIn(expression: Expression, isCertain: boolean): Name[] {
  if (expression.kind === "name") return [{ owner: 0, id: expression.name, isCertain }];
  if (!("operands" in expression)) return [];
  if (expression.kind === "attribute") {
    if (expression.name === "_sizeof") return []; // The compiler works this out without the value.
    const owner = ownerOf(expression.operands[0]);
    if (owner !== undefined) return [{ owner, id: expression.name, isCertain }];
  }
  const isLazy =
    expression.kind === "conditional" ||
    (expression.kind === "operation" && ["and", "or"].includes(expression.operator));
  return expression.operands.flatMap((operand, index) =>
    namesIn(operand, isCertain && (index === 0 || !isLazy)),
  );
}

function ownerOf(expression: Expression): Name["owner"] | undefined {
  if (expression.kind === "name")
    return expression.name === "_root" ? "root" : expression.name === "_parent" ? 1 : undefined;
  if (expression.kind !== "attribute" || expression.name !== "_parent") return undefined;
  const inner = ownerOf(expression.operands[0]);
  return typeof inner === "number" ? inner + 1 : undefined;
}
