import type { Field } from "../../model/type.js";
import type { Evaluator } from "./expressions.js";
import type { Course } from "./plan.js";
import { truth, type Aim } from "./solver.js";
import type { Subject } from "./subject.js";
import { constant, isSame, operation, type Scalar, type Term } from "./terms.js";
import { isTerm, type Scope } from "./values.js";

/** Makes the item of a scope meet its field's `contents` and `valid`, now and from now on. */
export function demandValid(
  subject: Subject,
  course: Course,
  evaluator: Evaluator,
  field: Field,
  scope: Scope,
): void {
  const { memory, plan, place } = course;
  const { contents, valid = {}, type } = field;
  const demand = (term: Term, aims: Aim[], accepts: (value: Scalar | undefined) => boolean) => {
    course.need(
      aims,
      course.stuck(`no value was found that meets its \`${contents === undefined ? "valid" : "contents"}\``),
    );
    memory.pin(term, accepts, true);
  };
  const demandTrue = (term: Term) => demand(term, truth(term), (value) => value === true);
  const value = scope.item?.value;
  if (isTerm(value)) {
    const termOf = (text: string) => evaluator.term(text, scope);
    if (contents !== undefined) demandTrue(operation("==", value, constant(Buffer.from(contents, "hex"))));
    for (const [operator, text] of [
      ["==", valid.eq],
      [">=", valid.min],
      ["<=", valid.max],
    ] as const)
      if (text !== undefined) demandTrue(operation(operator, value, termOf(text)));
    const members =
      valid.inEnum && type.kind === "enum" ? subject.definitions.enums.get(type.path)?.members : undefined;
    const terms = valid.anyOf?.map(termOf) ?? members?.map((member) => constant(BigInt(member.value)));
    if (terms) {
      for (const term of terms) memory.pin(term);
      const allowed = terms.flatMap((term) => memory.valueOf(term) ?? []);
      const first = plan.random(`${place.path} any-of`, allowed.length || 1);
      const aims = [...allowed.slice(first), ...allowed]
        .slice(0, 16)
        .map((target) => ({ term: value, target }));
      demand(value, aims, (now) => allowed.some((each) => isSame(each, now)));
    }
  }
  if (valid.expr !== undefined) demandTrue(evaluator.term(valid.expr, scope));
}
