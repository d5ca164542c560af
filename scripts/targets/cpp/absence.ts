import { call, type Scala } from "../../compiler/bridge/scala.js";
import { ABSENCE } from "../../compiler/generate/absence.js";
import type { Current } from "../../compiler/generate/current.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { memberOf, typedOf } from "../../compiler/generate/model.js";
import type { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import type { SwitchStyle } from "../../compiler/generate/switches.js";
import { operatorOf } from "../../model/typing/typed.js";
import { COMPILER, idOf, TRANSLATOR, write } from "./classes.js";
import { absenceOf, factsOf, inheritsAbsence, mayLackValue } from "./presence.js";

export const absentSubjects: Pick<SwitchStyle, "mayBeAbsent" | "ifPresent"> = {
  mayBeAbsent: (compiler, id, subject) => mayLackValue(subject, factsOf(memberOf(compiler, id)?.field)),
  ifPresent(compiler, subject, then, otherwise) {
    write(compiler, `if (!${absenceOf(call(compiler, "translator"), subject)}) {`);
    indented(compiler, then, "outSrc");
    if (otherwise) {
      write(compiler, "} else {");
      indented(compiler, otherwise, "outSrc");
    }
    write(compiler, "}");
  },
};

/** An absent member holds whatever was in memory. This asks `_is_null_x()` wherever Python gives it a meaning. */
export function repairAbsence(numbers: NumberWriter, current: Current): void {
  patchExpressions(numbers, TRANSLATOR, ({ translator, typed, official }) => {
    const operator = operatorOf(typed);
    if (typed.type.kind !== "bool" || !(typed.member || operator === "==" || operator === "!="))
      return undefined;
    const [a, b] = (typed.member ? [typed] : typed.operands).flatMap(
      (each) => absenceOf(translator, each, factsOf(current.field)) ?? [],
    );
    if (a === undefined) return undefined;
    const code = repaired(ABSENCE, official());
    if (b !== undefined) return `(${a} || ${b} ? ${a} ${operator} ${b} : ${code})`;
    return operator === "!=" ? `(${a} || ${code})` : `(!${a} && ${code})`;
  });

  const inherits = (compiler: Scala, id: Scala) => {
    const member = memberOf(compiler, id);
    return member !== undefined && inheritsAbsence(member);
  };
  patch<[Scala, Scala, boolean], undefined>(
    COMPILER,
    "instanceDeclaration",
    (self, original, id, type, isNullable) => original(id, type, isNullable || inherits(self, id)),
  );
  patch<[Scala, Scala, Scala], undefined>(
    COMPILER,
    "instanceCalculate",
    (self, original, id, type, value) => {
      if (!inherits(self, id)) return original(id, type, value);
      const translator = call(self, "translator");
      const absence = absenceOf(translator, typedOf(translator, value), factsOf(current.field));
      write(self, repaired(ABSENCE, `n_${idOf(id)} = ${absence};\nif (!n_${idOf(id)})`));
      indented(self, () => original(id, type, value), "outSrc");
    },
  );
}
