import { guarded, missingOperands, type Current } from "../../compiler/generate/current.js";
import { classSpecOf } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, getOptional, set, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { memberOf, ownerOf, typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { captured, emit, indented } from "../../compiler/generate/output.js";
import { patch, patchTrait } from "../../compiler/generate/session.js";
import { formatOf } from "../../model/format.js";
import { mayBeAbsent } from "../../model/typing/members.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { codeOf, COMPILER, newVariable, READS, resultOf, TRANSLATOR } from "./code.js";

/** The code that says whether the member which `subject` names is present. An absent one looks like a zero. */
export function presenceOf(translator: Scala, subject: Typed): string {
  const { member, expression, operands } = subject;
  const holder = operands[0] && syntaxOf(operands[0].expression);
  if (holder && member && formatOf(member.owner.path) !== formatOf(ownerOf(translator).path))
    return conditionIn(translator, holder, get<string>(get(syntaxOf(expression), "attr"), "name"));
  if (member?.role === "instance") emit(translator, `_ = ${translate(translator, syntaxOf(expression))}`);
  return `${holder ? translate(translator, holder) : "this"}._has_${member?.field.id}`;
}

/** The file of another format keeps no record for this one, so its member's `if` is computed again. */
function conditionIn(translator: Scala, holder: Scala, name: string): string {
  const [provider, spec] = [get(translator, "provider"), classSpecOf(call(translator, "detectType", holder))];
  const member = call(provider, "resolveMember", spec, name);
  const condition = getOptional(
    classOf(member) === "ValueInstanceSpec" ? member : get(member, "cond"),
    "ifExpr",
  );
  if (!condition) return "true";
  const [variable, own] = [newVariable(translator), get(provider, "nowClass")];
  emit(translator, `var ${variable} bool\n{`);
  indented(translator, () => {
    emit(translator, `this := ${translate(translator, holder)}\n_ = this`);
    set(provider, "nowClass", spec);
    emit(translator, `${variable} = ${translate(translator, condition)}`);
    set(provider, "nowClass", own);
  });
  emit(translator, "}");
  return variable;
}

/** Writes a record for every member that may be absent. `withoutUnreadRecords` keeps the few that are needed. */
export function recordPresence(current: Current): void {
  const record = (compiler: Scala, id: Scala, line: (flag: string) => string) => {
    const field = classOf(id) === "RawIdentifier" ? undefined : memberOf(compiler, id)?.field;
    if (field && mayBeAbsent(field) && !field.repeat) emit(compiler, line(`_has_${field.id}`));
  };
  const thenRecord =
    (line: (flag: string) => string) =>
    (
      self: Scala,
      original: (...args: [Scala, ...unknown[]]) => undefined,
      ...args: [Scala, ...unknown[]]
    ): undefined => {
      original(...args);
      record(self, args[0], line);
    };
  const [declare, assign] = [(flag: string) => `${flag} bool`, (flag: string) => `this.${flag} = true`];
  patch(COMPILER, "attributeDeclaration", thenRecord(declare));
  patch(COMPILER, "instanceDeclaration", thenRecord(declare));
  patch(COMPILER, "instanceCalculate", thenRecord(assign));
  patchTrait(READS, "handleAssignment", thenRecord(assign));

  patch<[Scala, number], Scala>(TRANSLATOR, "translateExpr", (self, original, ast, precedence) => {
    if (classOf(ast) !== "Compare") return original(ast, precedence);
    const typed = typedOf(self, ast);
    const [operator = "", missing] = [operatorOf(typed), missingOperands(typed, current.field)];
    if (missing.length === 0) return original(ast, precedence);
    const { result, lines } = captured(self, () => codeOf(self, original(ast, 0)));
    for (const line of lines) emit(self, line);
    const presences = missing.map((operand) => presenceOf(self, operand));
    return resultOf(guarded(operator, result, presences));
  });
}

export function withoutUnreadRecords(text: string): string {
  const read = new Set(text.match(/(?<=\.)_has_\w+\b(?! = true$)/gm));
  return text.replace(/^\t+(?:this\.)?(_has_\w+) (?:bool|= true)\n/gm, (line, flag: string) =>
    read.has(flag) ? line : "",
  );
}
