import { ANY_64 } from "../../model/typing/range.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import type { Reading } from "../reading.js";
import { heldValue, isStruct, type Struct } from "../runtime/struct.js";
import { keyOf, readMembersOf } from "./goals.js";
import type { Subject } from "./subject.js";
import { compute, isSame, type Scalar } from "./terms.js";

/** The keys of the types and cases that a real file reaches, as far as its instances have been read. */
export function goalsReached(subject: Subject, reading: Reading): Set<string> {
  const reached = new Set<string>();
  const structs = new Set([reading.root]);
  for (const struct of structs) {
    const type = subject.definitions.types.get(struct._type.path);
    if (!type) continue;
    reached.add(keyOf({ kind: "type", type: type.path }));
    for (const field of readMembersOf(type)) {
      const value = memberIn(struct, field.id);
      const items = value === undefined ? [] : Array.isArray(value) ? value : [value];
      for (const [index, item] of items.entries()) {
        if (isStruct(item)) structs.add(item);
        if (field.type.kind !== "switch") continue;
        const valueOf = (text: string) => evaluate(subject.typed(text, type), { struct, index }) as Scalar;
        const on = valueOf(field.type.on);
        const taken = field.type.cases.find((each) =>
          on === undefined
            ? isStruct(item) && each.type.kind === "user" && each.type.path === item._type.path
            : each.value !== "_" && isSame(valueOf(each.value), on),
        );
        reached.add(keyOf({ kind: "case", type: type.path, field: field.id, value: taken?.value ?? "_" }));
      }
    }
  }
  return reached;
}

/** It reads no instance, since instances may go round in a circle. */
function memberIn(struct: Struct, id: string): unknown {
  const member = struct._type.members.find((each) => each.id === id);
  return member ? (heldValue(struct, member) ?? undefined) : struct[id];
}

/** Undefined for the rare expression that this cannot follow. The case is then told by the type that was read. */
function evaluate(typed: Typed, place: { struct: Struct; index: number }): unknown {
  const { expression, type } = typed;
  const operands = typed.operands.map((each) => evaluate(each, place));
  const [first] = operands;
  const exact = (value: unknown) =>
    typeof value === "number" && type.kind !== "float" ? BigInt(Math.trunc(value)) : value;
  if (expression.kind === "int" || expression.kind === "enum") return constantOf(typed);
  if (expression.kind === "string" || expression.kind === "bool") return expression.value;
  if (expression.kind === "list") return Uint8Array.from(operands, Number);
  if (expression.kind === "name")
    return exact(expression.name === "_index" ? place.index : memberIn(place.struct, expression.name));
  if (expression.kind === "attribute" && isStruct(first)) return exact(memberIn(first, expression.name));
  if (expression.kind === "cast" || typed.method === "enum.to_i") return first;
  const operator = expression.kind === "operation" && operands.length === 2 ? expression.operator : undefined;
  return operator && !operands.includes(undefined)
    ? compute(operator, operands as Scalar[], ANY_64)
    : undefined;
}
