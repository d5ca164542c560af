import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf, typedOf } from "../../compiler/generate/model.js";
import { edited, emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { COMPILER } from "./classes.js";
import { stored, valueAt } from "./expressions.js";
import { idText, isDemanded } from "./file.js";
import { heldOfType, isCopy, number, type Held } from "./held.js";
import { markPresent, passesOnAbsence, presenceOf } from "./presence.js";
import { SHARED_STREAMS, shareStreams } from "./streams.js";
import { I64 } from "./types.js";
import { BORROWING, convert, copied, direct, owned, receiver } from "./values.js";

const note = (message: string) => ({ kind: "instance", message });
const ONCE = note("An instance that is a structure is read once, so that it can be borrowed twice.");
const RETRY = note("An instance that failed fails again, and gives no default value.");

/** The value of an instance that is no number and no truth value. */
function calculated(translator: Scala, ast: Scala, held: Held): string {
  if (classOf(ast) === "EnumById") {
    const id = get(ast, "id");
    const { expression, operands } = typedOf(translator, id);
    const isChoice =
      expression.kind === "conditional" && operands.slice(1).every((each) => each.expression.kind === "int");
    if (isChoice) return call<string>(translator, "translate__Lio_kaitai_struct_exprlang_Ast$expr__T", ast);
    const value = valueAt(translator, id, "stored");
    return `(${(value.held.kind === "number" ? value : convert(value, number(I64))).code} as i64).try_into()?`;
  }
  const value = convert(stored(translator, typedOf(translator, ast)), held);
  if (held.kind === "array") return `${receiver(value)}.to_vec()`;
  if (held.kind === "enum" && value.form !== "fresh") return repaired(BORROWING, copied(value));
  return ["user", "string", "bytes"].includes(held.kind) ? copied(value) : owned(value);
}

/** The flag is set before the value is read. That is right only where nothing can fail in between. */
function withLateFlag(code: string, flag: string, isRepeated: boolean): string {
  const statement = `\n    self.${flag}.set(true);`;
  const [start, end] = [code.indexOf(statement), code.lastIndexOf("\n    Ok(")];
  const [head, body, tail] = [
    code.slice(0, start),
    code.slice(start + statement.length, end),
    code.slice(end),
  ];
  if (!/\?|return Err/.test(body)) return code;
  if (!isRepeated) return head + body + statement + tail;
  // An item may look at those before it.
  return `${head}${statement}\n    let _pending = KsyPending(&self.${flag});${body}\n    std::mem::forget(_pending);${tail}`;
}

/** An `OptRc` of the stream that an expression gives, which is that very stream where a structure shares it. */
function sharedStream(translator: Scala, ast: Scala): string {
  const value = valueAt(translator, ast);
  if (value.code === "_io") return `${SHARED_STREAMS}.clone()`;
  const isShared = value.form === "place" && value.code.endsWith(`.${SHARED_STREAMS}.borrow()`);
  return isShared ? `OptRc::clone(&${receiver(value)})` : `OptRc::<BytesReader>::from(${owned(value)})`;
}

export function repairInstances(): void {
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "instanceCalculate", (self, original, id, type, ast) => {
    const [translator, held, member] = [get(self, "translator"), heldOfType(type), memberOf(self, id)];
    const assign = (): undefined =>
      isCopy(held)
        ? original(id, type, ast)
        : call(self, "handleAssignmentSimple", id, calculated(translator, ast, held));
    if (!passesOnAbsence(member)) return assign();
    const typed = typedOf(translator, ast);
    const isAsked = isDemanded(member) || typed.member?.field.type.kind === "switch";
    const presence = isAsked && presenceOf(translator, typed);
    const write = () => {
      markPresent(self, member);
      assign();
    };
    if (!presence) return void write();
    emit(self, repaired(BORROWING, `if ${presence} {`));
    indented(self, write);
    emit(self, "}");
  });
  patch<[Scala], undefined>(COMPILER, "instanceSetCalculated", (self, _, id) => {
    const field = memberOf(self, id)?.field;
    if (field?.type.kind === "user" && !field.repeat) repaired(ONCE, id);
    if (field && field.value === undefined && field.pos === undefined) shareStreams();
    emit(self, `self.f_${idText(id)}.set(true);`);
  });
  patch<[Scala, Scala, ...unknown[]], undefined>(
    "RustClassCompiler",
    "compileInstance",
    (self, original, name, id, ...rest) => {
      const compiler = get(self, "lang");
      const isRepeated = memberOf(compiler, id)?.field.repeat !== undefined;
      edited(
        compiler,
        RETRY,
        () => original(name, id, ...rest),
        (code) => withLateFlag(code, `f_${idText(id)}`, isRepeated),
      );
    },
  );
  patch<[Scala]>(COMPILER, "useIO", (self, _, ast) => {
    const translator = get(self, "translator");
    const value = valueAt(translator, ast);
    const isPlain = value.code.endsWith("._io()");
    const copy = isPlain
      ? `Clone::clone(&*${value.code})`
      : repaired(BORROWING, `KStream::clone(&${direct(value)})`);
    emit(self, `let io = ${isDemanded(SHARED_STREAMS) ? sharedStream(translator, ast) : copy};`);
    return "io";
  });
}
