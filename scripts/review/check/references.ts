import { subexpressions } from "../../model/expression.js";
import type { Format } from "../../model/format.js";
import { resolveName } from "../../model/scope.js";
import { child } from "../../spec/node.js";
import { typeExpressions } from "./expressions.js";
import { typeReferences, valueOf, type TypeNode } from "../../spec/outline.js";
import type { Subject } from "./rule.js";

/** A type names a type or an enum. Both are paths of the model. */
export interface Reference {
  kind: "type" | "enum";
  from: string;
  to: string;
}

/** Every use of a type or enum in `types`. `formats` holds their spec and all that it imports. */
export function findReferences(types: TypeNode[], formats: Format[]): Reference[] {
  const defined = {
    type: new Set(formats.flatMap((format) => format.types.map(({ path }) => path))),
    enum: new Set(formats.flatMap((format) => format.enums.map(({ path }) => path))),
  };
  return types.flatMap((type) =>
    [...namesIn(type)].flatMap(([kind, name]) => {
      const to = resolveName(defined[kind], type.name, name);
      return to === undefined ? [] : { kind, from: type.name, to };
    }),
  );
}

function* namesIn(type: TypeNode): Generator<[Reference["kind"], string]> {
  for (const member of type.members) {
    for (const { text } of typeReferences(member)) yield ["type", text];
    const name = valueOf(child(member.node, "enum"));
    if (name !== undefined) yield ["enum", name];
  }
  for (const part of typeExpressions(type).flatMap(({ expression }) => subexpressions(expression)))
    if ("type" in part) yield [part.kind === "enum" ? "enum" : "type", part.type.join("::")];
}

/** A spec that reads nothing itself exists to be imported, so what it defines is never unused. */
export const isLibrary = ({ types: [top] }: Subject): boolean =>
  !top?.members.some(({ section }) => section !== "params");
