import type { Field } from "../../model/type.js";
import { constantOf, operatorOf, type Typed } from "../../model/typing/typed.js";
import type { Scala } from "../bridge/scala.js";
import { memberOf } from "./model.js";
import { patch, repaired } from "./session.js";

const ABSENT = { kind: "absence", message: "A field that is absent is equal to no value." };

/** The field or instance whose code is being written. */
export interface Current {
  field?: Field | undefined;
  id?: Scala;
}

/** Follows a compiler's methods that take a member and its identifier, such as `attrParse`. */
export function followMembers(compiler: string, methods: string[]): Current {
  const current: Current = {};
  const enter = (self: Scala, id: Scala) => Object.assign(current, { id, field: memberOf(self, id)?.field });
  for (const method of [...methods, "instanceHeader"])
    patch<[unknown, Scala, ...unknown[]], undefined>(compiler, method, (self, original, ...args) => {
      enter(self, args[1]);
      original(...args);
    });
  for (const method of ["readHeader", "classToString"])
    patch<unknown[], undefined>(compiler, method, (_, original, ...args) => {
      current.field = undefined;
      original(...args);
    });
  return current;
}

/** Whether an expression names a member that may be absent where the code of `user` reads it. */
export function mayBeMissing({ member, mayBeAbsent, expression }: Typed, user: Field | undefined): boolean {
  if (!member || !mayBeAbsent) return false;
  const sharesCondition = expression.kind === "name" && user?.condition === member.field.condition;
  return !sharesCondition || member.field.type.kind === "switch";
}

function isNoZero(typed: Typed): boolean {
  const { expression } = typed;
  if (expression.kind === "string" || expression.kind === "bool") return Boolean(expression.value);
  return expression.kind === "list" ? expression.operands.length > 0 : Boolean(constantOf(typed));
}

/** The operands of `==` or `!=` that need a guard, in a language whose absent members look like zeros. */
export function missingOperands(typed: Typed, user: Field | undefined): Typed[] {
  if (!["==", "!="].includes(operatorOf(typed) ?? "") || typed.operands.some(isNoZero)) return [];
  return typed.operands.filter((operand) => mayBeMissing(operand, user));
}

/**
 * Makes `==` or `!=` right for absent operands, in a language with the operators of C. `presences` has a
 * test for each operand that may be absent.
 */
export function guarded(operator: string, comparison: string, presences: string[]): string {
  const [a, b] = presences;
  const [isEqual, code] = [operator === "==", repaired(ABSENT, comparison)];
  if (b === undefined) return isEqual ? `(${a} && ${code})` : `(!${a} || ${code})`;
  return isEqual ? `(${a} == ${b} && (!${a} || ${code}))` : `(${a} != ${b} || (${a} && ${code}))`;
}
