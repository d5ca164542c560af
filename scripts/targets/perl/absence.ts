// Perl's `undef` equals 0 and the empty string, and an absent value equals only another.
import { get, type Scala } from "../../compiler/bridge/scala.js";
import { ABSENCE } from "../../compiler/generate/absence.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { typedOf, typerOf } from "../../compiler/generate/model.js";
import type { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { maySwitchOnAbsent } from "../../compiler/generate/switches.js";
import { presenceOf } from "../../model/typing/presence.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { TRANSLATOR } from "./expressions.js";
import { COMPILER } from "./features.js";

/** Guards `==` and `!=`, which a switch is made of too. Install it after `repairNumbers`. */
export function repairAbsence(numbers: NumberWriter): void {
  let isSubjectOptional = false;
  const mayLack = (typed: Typed) =>
    typed.expression.kind === "name" && typed.expression.name === "_on"
      ? isSubjectOptional
      : presenceOf(typerOf()).mayLack(typed);

  patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (self, original, id, on, type) => {
    const subject = typedOf(get(self, "translator"), on);
    isSubjectOptional = subject.mayBeAbsent
      ? maySwitchOnAbsent(self, id, subject) || !subject.member
      : mayLack(subject);
    original(id, on, type);
  });
  patchExpressions(numbers, TRANSLATOR, ({ typed, official, operand }) => {
    const operator = operatorOf(typed);
    if (operator !== "==" && operator !== "!=") return undefined;
    const [first, second] = typed.operands.flatMap((each, index) =>
      mayLack(each) ? `defined(${operand(index, {})})` : [],
    );
    if (first === undefined) return undefined;
    const code = second
      ? `${first} && ${second} ? ${official()} : ${first} ${operator} ${second}`
      : `${operator === "==" ? `${first} &&` : `!${first} ||`} ${official()}`;
    return repaired(ABSENCE, `(${code})`);
  });
}
