import { classSpecOf } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, getOptional, set, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { ABSENCE } from "../../compiler/generate/absence.js";
import { followMembers, missingOperands } from "../../compiler/generate/current.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { memberOf } from "../../compiler/generate/model.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { lowerCamel } from "../../model/naming.js";
import type { Member } from "../../model/typing/definitions.js";
import { mayBeAbsent } from "../../model/typing/members.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { builtIn, COMPILER, TRANSLATOR } from "./code.js";
import { foreignModule } from "./modules.js";

/** The compiler puts no underscore in a member's name, so `withoutUnreadFlags` finds only these. */
const flagOf = ({ field }: Member) => `${lowerCamel(field.id)}_wasRead`;

/** Another module keeps no flag for this one, so the member's `if` is asked again. */
function conditionOf(translator: Scala, holder: Scala, name: string): string {
  const [provider, code] = [get(translator, "provider"), translate(translator, holder)];
  const [spec, outer] = [classSpecOf(call(translator, "detectType", holder)), get(provider, "nowClass")];
  const member = call(provider, "resolveMember", spec, name);
  const condition = getOptional(
    classOf(member) === "ValueInstanceSpec" ? member : get(member, "cond"),
    "ifExpr",
  );
  if (!condition) return builtIn("true");
  set(provider, "nowClass", spec);
  try {
    return `(block: (let this = ${code}; ${translate(translator, condition)}))`;
  } finally {
    set(provider, "nowClass", outer);
  }
}

function isPresent(translator: Scala, { expression, operands: [outer], member }: Typed): string {
  const [ast, holder] = [syntaxOf(expression), outer && syntaxOf(outer.expression)];
  const { owner, role } = member as Member;
  if (holder && foreignModule(translator, owner.path))
    return conditionOf(translator, holder, get<string>(get(ast, "attr"), "name"));
  const flag = `${holder ? translate(translator, holder) : "this"}.${flagOf(member as Member)}`;
  return role === "instance" ? `(discard ${translate(translator, ast)}; ${flag})` : flag;
}

/** Writes an `if` on whether the subject of a switch is present. */
export function ifPresent(
  compiler: Scala,
  subject: Typed,
  then: () => void,
  otherwise: (() => void) | undefined,
): void {
  emit(compiler, `if ${isPresent(call(compiler, "translator"), subject)}:`);
  indented(compiler, then);
  if (!otherwise) return;
  emit(compiler, "else:");
  indented(compiler, otherwise);
}

/** An absent member is its type's zero, so a flag says whether it was read. Install it after `repairNumbers`. */
export function repairPresence(numbers: NumberWriter): void {
  const current = followMembers(COMPILER, ["attrParse"]);
  const thenFlag = (method: string, line: (flag: string) => string) =>
    patch<[Scala, ...unknown[]], undefined>(COMPILER, method, (self, original, id, ...rest) => {
      original(id, ...rest);
      const member = classOf(id) === "RawIdentifier" ? undefined : memberOf(self, id);
      if (member && mayBeAbsent(member.field)) emit(self, line(flagOf(member)));
    });
  for (const method of ["attributeDeclaration", "instanceDeclaration"])
    thenFlag(method, (flag) => `${flag}: ${builtIn("bool")}`);
  thenFlag("handleAssignmentSimple", (flag) => `this.${flag} = ${builtIn("true")}`);

  patchExpressions(numbers, TRANSLATOR, ({ translator, typed, official }) => {
    const [a, b] = missingOperands(typed, current.field).map((operand) => isPresent(translator, operand));
    if (a === undefined) return undefined;
    const [same, different] = b === undefined ? [a, `not ${a}`] : [`${a} == ${b}`, `${a} != ${b}`];
    return repaired(
      ABSENCE,
      operatorOf(typed) === "==" ? `(${same} and ${official()})` : `(${different} or ${official()})`,
    );
  });
}

/** Every member that may be absent gets a flag at first. This keeps the few that are asked for. */
export function withoutUnreadFlags(text: string): string {
  const read = new Set(text.match(/(?<=\.)\w+_wasRead\b(?! = )/g));
  return text.replace(/^ +(?:this\.)?(\w+_wasRead)(?::| =) \0\w+\n/gm, (line, flag: string) =>
    read.has(flag) ? line : "",
  );
}
