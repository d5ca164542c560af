import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, changed, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { patchExpressions, Places, type Writing } from "../../compiler/generate/expressions.js";
import { memberOf } from "../../compiler/generate/model.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { operatorOf } from "../../model/typing/typed.js";
import { borrowed, COMPILER, idOf, isCpp11, isOwning, nameOf, TRANSLATOR, typeOf, write } from "./classes.js";

export const POINTER = {
  kind: "code",
  message: "A pointer is converted to the type that its place needs.",
  isTentative: true as const,
};
const NULL = { kind: "absence", message: "A pointer that may never be set starts as null." };

const BASE = "kaitai::kstruct*";

/** Whether the official code of an expression is a `unique_ptr` that a structure keeps. */
function isKept({ translator, ast, typed: { method, operands, type } }: Writing): boolean {
  if (classOf(ast) === "InternalName")
    return type.kind !== "array" && isOwning(call(translator, "detectTypeRaw", ast));
  if (!operands[0] || !/^array\.(?:item|first|last)$/.test(method ?? "")) return false;
  const array = typeOf(translator, syntaxOf(operands[0].expression));
  return isDataType(array, "ArrayType") && isOwning(get(array, "elType"));
}

/** The branches of `?:` need one type, which C++ does not look for among their bases. */
function withCommonBase({ translator, ast, typed, operand }: Writing): string | undefined {
  if (operatorOf(typed) !== "?:" || typed.type.kind !== "struct") return undefined;
  const names = ["ifTrue", "ifFalse"].map((part) => nameOf(borrowed(typeOf(translator, get(ast, part)))));
  if (names.includes(BASE)) return undefined;
  return repaired(POINTER, `((${operand(0)}) ? static_cast<${BASE}>(${operand(1)}) : (${operand(2)}))`);
}

/** Makes each expression give a plain pointer, whoever owns what it points to. */
export function repairPointers(numbers: NumberWriter): void {
  const subjects = new Places<true>();
  patch<[Scala, string]>(TRANSLATOR, "anyField", (_, original, subject, name) =>
    subjects.during([[subject, true]], () => original(subject, name)),
  );
  patchExpressions(numbers, TRANSLATOR, (writing) =>
    !subjects.of(writing.ast) && isKept(writing)
      ? repaired(POINTER, `${writing.official()}.get()`)
      : withCommonBase(writing),
  );
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "instanceCalculate", (_, original, id, type, value) => {
    const addsGet = isDataType(type, "ComplexDataType") && call<boolean>(type, "isOwningInExpr");
    original(id, addsGet ? repaired(POINTER, changed(type, "isOwningInExpr", false)) : type, value);
  });
  patch<[Scala, Scala]>(TRANSLATOR, "doCast", (self, original, value, type) => {
    const from = typeOf(self, value);
    if (
      isDataType(type, "UserType") &&
      isDataType(from, "UserType") &&
      nameOf(borrowed(from)) !== nameOf(borrowed(type))
    )
      return repaired(POINTER, `dynamic_cast<${nameOf(borrowed(type))}>(${translate(self, value)})`);
    return original(value, isOwning(type) ? repaired(POINTER, borrowed(type)) : type);
  });

  // `valid` looks at a member through a variable, and hands it to an error.
  patch<[Scala, string, string], undefined>(
    COMPILER,
    "handleAssignmentTempVar",
    (_, original, type, name, code) =>
      original(name === "_" && isOwning(type) ? repaired(POINTER, borrowed(type)) : type, name, code),
  );
  patch<[Scala]>(COMPILER, "ksErrorName", (_, original, error) =>
    original(error).replace(/<std::unique_ptr<(.*)>>$/, "<$1*>"),
  );

  const clear = (compiler: Scala, id: Scala) =>
    write(compiler, repaired(NULL, `m_${idOf(id)} = ${call<string>(compiler, "nullPtr")};`));
  // C++98 deletes the pointer of a switch when the constructor throws.
  patch<[Scala], undefined>(COMPILER, "attrInit", (self, original, attribute) => {
    original(attribute);
    const type = call(attribute, "dataTypeComposite");
    if (!isCpp11() && isDataType(type, "SwitchType") && nameOf(type).endsWith("*"))
      clear(self, call(attribute, "id"));
  });
  patch<[Scala], undefined>(COMPILER, "instanceClear", (self, original, id) => {
    original(id);
    const { value, condition, type } = memberOf(self, id)?.field ?? {};
    const isPointer = ["user", "struct", "array", "stream"].includes(type?.kind ?? "");
    if (value !== undefined && condition !== undefined && isPointer) clear(self, id);
  });
}
