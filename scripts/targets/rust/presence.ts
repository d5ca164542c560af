import { call, get, getOptional, set, type Scala } from "../../compiler/bridge/scala.js";
import { guarded, mayBeMissing } from "../../compiler/generate/current.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { ownerOf, typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch } from "../../compiler/generate/session.js";
import { formatOf } from "../../model/format.js";
import { grouped } from "../../model/numbers/code.js";
import type { Member } from "../../model/typing/definitions.js";
import { presenceOf as absences } from "../../model/typing/presence.js";
import { exactly, holds } from "../../model/typing/range.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { COMPILER, TRANSLATOR } from "./classes.js";
import { numbers, valueOf } from "./expressions.js";
import { demand, isDemanded, isOwnModule, selfName } from "./file.js";
import { memberValue, writing } from "./members.js";
import { nameOf, specOf, specs } from "./specs.js";
import { receiver, type Value } from "./values.js";

/**
 * An absent member has its type's default value. This field tells them apart, where an expression must. A param
 * that the user or an importer sets is present with no flag.
 */
export const flagOf = (member: Member): string =>
  `_${member.role === "param" ? "lacks" : "has"}_${nameOf(member)}`;

const mayLack = (typed: Typed) => absences(typerOf()).mayLack(typed);

/** Whether a param or a value instance may be given a value that is absent. */
export function passesOnAbsence(member: Member | undefined): boolean {
  if (member?.role === "param") return absences(typerOf()).isOptional(member);
  const typed = member?.field.value === undefined ? undefined : typerOf().ofText(member.field.value, member);
  return typed !== undefined && mayLack(typed);
}

/** Writes the statement that marks a member as present, if anything asks. */
export function markPresent(compiler: Scala, member: Member | undefined): void {
  if (member && isDemanded(member)) emit(compiler, `${selfName()}.${flagOf(member)}.set(true);`);
}

/**
 * An imported file is the same for all importers, and so has no flag for one of them. Its member's `if` is
 * evaluated again, unless that depends on how far the stream had been read.
 */
function conditionIn(translator: Scala, scope: Value, member: Member): string | undefined {
  const { condition, value } = member.field;
  if (condition === undefined || /\.(?:pos|eof)\b/.test(condition)) return undefined;
  const ast = getOptional(
    value === undefined ? call(specOf(member), "cond") : specOf(member),
    "ifExpr",
  ) as Scala;
  const provider = get(translator, "provider");
  const enter = (type: unknown, top: unknown, inner: Value | undefined) => {
    set(provider, "nowClass", type);
    set(provider, "topClass", top);
    writing.scope = inner;
  };
  const outer = [get(provider, "nowClass"), get(provider, "topClass"), writing.scope] as const;
  const [{ types }, { path }] = [specs(), member.owner];
  enter(types.get(path), types.get(formatOf(path)), scope);
  try {
    return grouped(translate(translator, ast));
  } finally {
    enter(...outer);
  }
}

/** The test whether an expression has a value. Undefined where it is sure to be. */
export function presenceOf(translator: Scala, typed: Typed): string | undefined {
  const { member, expression, operands } = typed;
  if (expression.kind === "cast") return presenceOf(translator, operands[0] as Typed);
  if (expression.kind === "conditional") {
    const [yes, no] = operands.slice(1).map((branch) => presenceOf(translator, branch));
    if (yes === undefined && no === undefined) return undefined;
    return `(if ${valueOf(translator, operands[0] as Typed).code} { ${yes ?? true} } else { ${no ?? true} })`;
  }
  if (!member || !(mayBeMissing(typed, writing.current.field) || passesOnAbsence(member))) return undefined;
  const scope = typed.operands[0] ? valueOf(translator, typed.operands[0]) : writing.scope;
  const holder = scope && receiver(scope);
  const { option, code } = memberValue(member, holder);
  if (option) return `${option}.is_some()`;
  if (scope?.held.kind === "user" && !isOwnModule(scope.held.module))
    return conditionIn(translator, scope, member);
  demand(member);
  const flag = `${holder ?? selfName()}.${flagOf(member)}.get()`;
  if (member.role === "param") return `(!${flag})`;
  return member.role === "instance" ? `({ drop(${code.slice(1)}); ${flag} })` : flag;
}

/** Whether a value may be what an absent member of its type has. For an enum, that is no named value. */
function mayBeDefault({ expression, type }: Typed): boolean {
  if (expression.kind === "string") return expression.value === "";
  if (expression.kind === "bool") return !expression.value;
  if (expression.kind === "float") return Number(expression.value) === 0;
  if (expression.kind === "list") return expression.operands.length === 0;
  return type.kind === "int" ? holds(type.range, exactly(0n)) : expression.kind !== "enum";
}

/** Whether comparing a member with another value goes wrong where it is absent. A switch then panics. */
export const mindsAbsence = (typed: Typed, other: Typed): boolean =>
  mayLack(typed) && (typed.member?.field.type.kind === "switch" || mayLack(other) || mayBeDefault(other));

/** Makes an absent member equal to no value. Install it after `repairNumbers`. */
export function repairPresence(): void {
  patchExpressions(numbers, TRANSLATOR, ({ translator, typed, official }) => {
    const operator = operatorOf(typed);
    if (operator !== "==" && operator !== "!=") return undefined;
    const presences = typed.operands.flatMap((each, index) =>
      mindsAbsence(each, typed.operands[1 - index] as Typed) ? (presenceOf(translator, each) ?? []) : [],
    );
    return presences.length > 0 ? guarded(operator, official(), presences) : undefined;
  });
  patch<unknown[], undefined>(COMPILER, "classConstructorHeader", (self, original, ...args) => {
    for (const member of typerOf().definitions.membersOf(ownerOf(self)).values())
      if (isDemanded(member)) emit(self, `${flagOf(member)}: Cell<bool>,`);
    original(...args);
  });
  patch<[Scala], undefined>(COMPILER, "condIfHeader", (self, original, condition) => {
    original(condition);
    const member = typerOf()
      .definitions.membersOf(ownerOf(self))
      .get(writing.current.field?.id ?? "");
    if (!passesOnAbsence(member)) markPresent(self, member);
  });
}
