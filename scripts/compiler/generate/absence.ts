import type { Member } from "../../model/typing/definitions.js";
import { mayBeAbsent } from "../../model/typing/members.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { call, type Scala } from "../bridge/scala.js";
import { syntaxOf } from "../bridge/syntax.js";
import { patchExpressions, Places } from "./expressions.js";
import { memberOf, typedOf, typerOf } from "./model.js";
import type { Classes } from "./numbers/index.js";
import type { NumberWriter } from "./numbers/writer.js";
import { patch, repaired } from "./session.js";

export const ABSENCE = {
  kind: "absence",
  message: "A member that is absent can be told from zero, is false in a condition and equals nothing.",
};

/** Whether a value instance only names another member, which may be absent. */
export function passesOnAbsence(member: Member | undefined): boolean {
  const text = member?.field.value;
  return member !== undefined && text !== undefined && isOptional(typerOf().ofText(text, member)?.member);
}

export const isOptional = (member: Member | undefined): boolean =>
  member !== undefined && (mayBeAbsent(member.field) || passesOnAbsence(member));

/** How a language asks about a member that may be absent, given the code that reads it. */
export interface AbsenceStyle {
  isPresent(code: string): string;
  isTrue(code: string): string;
  /** Whether `==` does not see by itself that such a member is absent. */
  needsGuard(operand: Typed): boolean;
}

/** Gives absent members Python's meaning in conditions and in `==`. Install it after `repairNumbers`. */
export function repairAbsence(numbers: NumberWriter, { compiler, translator }: Classes, style: AbsenceStyle) {
  const untouched = new Places<true>();
  patchExpressions(numbers, translator, ({ ast, typed, official, operand }) => {
    if (typed.type.kind !== "bool" || untouched.of(ast)) return undefined;
    if (isOptional(typed.member)) return repaired(ABSENCE, `(${style.isTrue(official())})`);
    const operator = operatorOf(typed);
    if (operator !== "==" && operator !== "!=") return undefined;
    const optional = typed.operands.filter(({ member }) => isOptional(member));
    return untouched.during(
      optional.map(({ expression }) => [syntaxOf(expression), true]),
      () => {
        const guards = optional
          .filter(style.needsGuard)
          .map((each) => style.isPresent(operand(typed.operands.indexOf(each), {})));
        if (guards.length === 0) return official();
        const present = guards.join(" && ");
        return repaired(
          ABSENCE,
          `(${operator === "==" ? `${present} &&` : `!(${present}) ||`} ${official()})`,
        );
      },
    );
  });
  patch<[Scala, Scala, Scala], undefined>(compiler, "instanceCalculate", (self, original, id, type, value) =>
    untouched.during(passesOnAbsence(memberOf(self, id)) ? [[value, true]] : [], () =>
      original(id, type, value),
    ),
  );
  patch<[Scala, Scala, Scala], undefined>(compiler, "switchIfStart", (self, original, id, on, type) =>
    untouched.during(typedOf(call(self, "translator"), on).member ? [[on, true]] : [], () =>
      original(id, on, type),
    ),
  );
}
