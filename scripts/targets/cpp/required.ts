import type { Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import type { Current } from "../../compiler/generate/current.js";
import { patchExpressions, Places } from "../../compiler/generate/expressions.js";
import type { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import type { Expression } from "../../model/expression.js";
import { hasRawDefault } from "../../model/typing/members.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { TRANSLATOR } from "./classes.js";
import { absenceOf, factsAt, factsOf, mayLackValue } from "./presence.js";

const REQUIRED = {
  kind: "absence",
  message: "To compute with a member that is absent, or is not of the type that its cast says, is an error.",
};

/** Python takes `None` as an operand of these. */
const TOLERANT = new Set(["==", "!=", "?:", "as", "and", "or", "not"]);

function checked(translator: Scala, typed: Typed, facts: Expression[], code: string): string {
  const { type, member, operands } = typed;
  if (member && hasRawDefault(member.field)) return code;
  if (type.kind === "user" && operatorOf(typed) === "as" && operands[0]?.type.kind !== "user")
    return `ksy_present(${code.replace(/^static_cast/, "dynamic_cast")})`;
  if (!mayLackValue(typed, facts)) return code;
  const isPointer = ["user", "struct", "array", "stream"].includes(type.kind);
  return `ksy_present(${isPointer ? "" : `${absenceOf(translator, typed, facts)}, `}${code})`;
}

/** Throws where Python would, and C++ would read through a wrong pointer or take whatever is in memory. */
export function repairRequired(numbers: NumberWriter, current: Current): void {
  const places = new Places<{ facts: Expression[]; isRequired: boolean }>();
  // `_is_null_x()` is asked of a subject before the expression that has it is written.
  patch<[Scala, string]>(TRANSLATOR, "anyField", (_, original, subject, name) => {
    const asked = { facts: factsOf(current.field), isRequired: true };
    return places.during(places.of(subject) ? [] : [[subject, asked]], () => original(subject, name));
  });
  patchExpressions(numbers, TRANSLATOR, ({ translator, ast, typed, official }) => {
    // A number of which nothing else is asked is a size, a position or a count.
    const { facts, isRequired } = places.of(ast) ?? {
      facts: factsOf(current.field),
      isRequired: typed.type.kind === "int" && !numbers.wantedOf(ast),
    };
    const isConsumed = typed.expression.kind !== "list" && !TOLERANT.has(operatorOf(typed) ?? "");
    const code = places.during(
      typed.operands.map(({ expression }, index) => [
        syntaxOf(expression),
        { facts: factsAt(typed, index, facts), isRequired: isConsumed },
      ]),
      official,
    );
    const result = isRequired ? checked(translator, typed, facts, code) : code;
    return result === code ? code : repaired(REQUIRED, result);
  });
}
