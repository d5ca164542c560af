import { COMPARISONS, constantOf, operatorOf, type Typed } from "../../../model/typing/typed.js";
import { memberSites } from "../../../spec/expression-sites.js";
import { decide, decideChain, rangeEnds } from "../comparisons.js";
import type { Remark, Rule, Subject } from "../rule.js";
import { typedParts, typingOf } from "../typing.js";

const HINT = "Check the types of the fields, the numbers and the parentheses.";

export const constantComparison: Rule = {
  name: "constant-comparison",
  severity: "warning",
  summary: "A comparison is always true or always false.",
  *check(subject) {
    for (const { path, typed } of typingOf(subject).sites) {
      const parts = typedParts(typed);
      const ends = new Set(parts.flatMap(rangeEnds));
      for (const part of parts) {
        const verdict = verdictOn(part);
        if (!verdict || (verdict.result && ends.has(part))) continue;
        yield {
          path,
          message: `this \`${operatorOf(part)}\` is always ${verdict.result}: ${verdict.reason}`,
          hint: HINT,
        };
        break;
      }
    }
    yield* inKeys(subject);
  },
};

function verdictOn(part: Typed) {
  const [operator = "", [left, right]] = [operatorOf(part), part.operands];
  return COMPARISONS.has(operator) && left && right ? decide(left, operator, right) : decideChain(part);
}

/** A case and `valid` compare too. A bound that always holds only documents the field, and is left alone. */
function* inKeys(subject: Subject): Generator<Remark> {
  const { typer, members } = typingOf(subject);
  for (const { field, scope, ...member } of members) {
    if (!field.valid && field.type.kind !== "switch") continue;
    const { min, max } = field.valid ?? {};
    const ends =
      min !== undefined && max !== undefined && typer.ofText(`_ >= (${min}) and _ <= (${max})`, scope);
    const clash = ends && decideChain(ends);
    if (clash)
      yield {
        path: [...member.path, "valid"],
        message: `this check never passes: ${clash.reason}`,
        hint: HINT,
      };
    const labels = new Set<bigint>();
    for (const { key, path, text } of memberSites(member).filter(({ isArguments }) => !isArguments)) {
      const isCase = path.at(-2) === "cases";
      if (!isCase && (key !== "valid" || path.at(-1) === "expr")) continue;
      const own = field.repeat ? "_" : field.id;
      const left = typer.ofText(isCase && field.type.kind === "switch" ? field.type.on : own, scope);
      const right = typer.ofText(text, scope);
      const operator = isCase ? "==" : ({ min: ">=", max: "<=" }[path.at(-1) ?? ""] ?? "==");
      const label = isCase && right ? constantOf(right) : undefined;
      const isTaken = label !== undefined && labels.size === labels.add(label).size;
      const verdict = isTaken
        ? { result: false, reason: `another case has the value ${label} too` }
        : left && right && decide(left, operator, right);
      if (verdict?.result === false)
        yield {
          path,
          message: `this ${isCase ? "case never matches" : "check never passes"}: ${verdict.reason}`,
          hint: HINT,
        };
    }
  }
}
