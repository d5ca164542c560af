import { argumentsOf, casesOf, isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, singleton, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { patchExpressions, Places, type Writing } from "../../compiler/generate/expressions.js";
import { toValueType } from "../../compiler/generate/model.js";
import { toDataType } from "../../compiler/generate/numbers/declared.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { hasRawDefault } from "../../model/typing/members.js";
import { holds, SAFE } from "../../model/typing/range.js";
import { operatorOf } from "../../model/typing/typed.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { absenceOf } from "./presence.js";
import { accessor, borrowed, COMPILER, nameOf, storedAs, TRANSLATOR, typeOf } from "./classes.js";

const ANY = { kind: "code", message: "A member that may hold values of unrelated kinds is a `ksy_any`." };

const KINDS = new Map(
  Object.entries({
    int: "integer",
    enum: "integer",
    float: "real",
    bool: "boolean",
    string: "text",
    bytes: "bytes",
    user: "structure",
    struct: "structure",
  }),
);

export const isAny = (type: Scala): boolean => classOf(storedAs(type)) === "AnyType";

/** Puts a value of any other type into a `ksy_any`, which does not own it. */
export function boxed(type: Scala, code: string): string {
  const kind = KINDS.get(toValueType(type).kind);
  if (!kind) throw new Error("an array or a stream is no AnyType");
  return repaired(ANY, `ksy_any::of_${kind}(${code})`);
}

/** The default case of a switch is in another member, `_raw_x`, and this puts the two together again. */
function toAny({ translator, ast, typed, operand }: Writing, code: string): string {
  const type = call(translator, "detectTypeRaw", ast);
  if (isAny(type)) return code;
  const [value, array] = [boxed(storedAs(type), code), typed.method && typed.operands[0]?.member];
  if (array && hasRawDefault(array.field)) {
    const items = operand(0);
    const raw = code.replace(items, () => accessor("_raw_", items)).replace(/\.get\(\)$/, "");
    return `(${code} ? ${value} : ksy_any::of_bytes(${raw}))`;
  }
  const field = typed.member?.field;
  if (field && hasRawDefault(field)) {
    const either = `(${accessor("_is_null_", code)} ? ksy_any::of_bytes(${accessor("_raw_", code)}) : ${value})`;
    return field.condition === undefined
      ? either
      : `((${code}, ${accessor("_is_null__raw_", code)}) ? ksy_any() : ${either})`;
  }
  const absence = absenceOf(translator, typed);
  return absence ? `(${absence} ? ksy_any() : ${value})` : value;
}

function fromAny(code: string, type: Scala): string {
  if (isDataType(type, "StructType")) return `${code}.as_structure<${nameOf(borrowed(type)).slice(0, -1)}>()`;
  if (isDataType(type, "IntType")) return `${code}.as_integer().to<${nameOf(type)}>()`;
  if (isDataType(type, "FloatType")) return `${code}.as_real()`;
  return isAny(type) ? code : `${code}.as_${isDataType(type, "BooleanType") ? "boolean" : "string"}()`;
}

/** Gives C++ the type that the compiler lacks, and converts to and from it. Install it after `repairNumbers`. */
export function repairAny(numbers: NumberWriter): void {
  const places = new Places<true>();
  const asAny = <T>(asts: Scala[], work: () => T) =>
    numbers.expecting(
      asts.map((ast) => [ast, {}]),
      () =>
        places.during(
          asts.map((ast) => [ast, true]),
          work,
        ),
    );

  patch<[Scala, Scala, Scala, boolean]>(
    `${COMPILER}$`,
    "kaitaiType2NativeType",
    (_, original, config, includes, type, isFull) =>
      isAny(type) ? repaired(ANY, "ksy_any") : original(config, includes, type, isFull),
  );
  // A `double` would round the large integers of a switch that also has floats. Arithmetic still takes it as one.
  patch<[Scala], Scala>(`${COMPILER}$`, "combineSwitchType", (_, original, type) => {
    const stored = original(type);
    if (!isDataType(stored, "FloatType")) return stored;
    const ranges = casesOf(type).flatMap((each) => rangeIn(toValueType(each)) ?? []);
    return holds(SAFE, ...ranges) ? stored : singleton("datatype.DataType$AnyType");
  });
  patch<[Scala]>(COMPILER, "ksErrorName", (_, original, error) => {
    const name = original(error);
    const isNumber = name.endsWith("<ksy_any>") && toValueType(get(error, "dt")).kind === "float";
    return isNumber ? name.replace("ksy_any", "double") : name;
  });
  patch<[Scala, Scala, boolean], undefined>(COMPILER, "destructMember", (_, original, id, type, isArray) =>
    original(id, isAny(type) ? toDataType("computed") : type, isArray),
  );
  patchExpressions(numbers, TRANSLATOR, (writing) => {
    const { translator, ast, typed, official } = writing;
    if (operatorOf(typed) === "?:" && isAny(typeOf(translator, ast)))
      return asAny(
        typed.operands.slice(1).map(({ expression }) => syntaxOf(expression)),
        official,
      );
    if (places.of(ast)) return toAny(writing, official());
    const isNumber = typed.type.kind === "float" && isAny(call(translator, "detectTypeRaw", ast));
    return isNumber ? `${official()}.as_real()` : undefined;
  });
  patch<[Scala, Scala]>(TRANSLATOR, "doCast", (self, original, value, type) => {
    const stored = storedAs(call(self, "detectTypeRaw", value));
    if (![type, stored, typeOf(self, value)].some(isAny)) return original(value, type);
    if (isDataType(stored, "StructType") && isDataType(type, "StructType")) return original(value, type);
    return repaired(
      ANY,
      fromAny(
        asAny([value], () => translate(self, value)),
        type,
      ),
    );
  });
  patch<[Scala, Scala]>(TRANSLATOR, "doArrayLiteral", (_, original, item, list) =>
    asAny(isAny(item) ? toArray(list) : [], () => original(item, list)),
  );
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "instanceCalculate", (_, original, id, type, value) =>
    asAny(isAny(type) ? [value] : [], () => original(id, type, value)),
  );
  patch<[Scala, ...unknown[]]>(COMPILER, "parseExpr", (_, original, type, ...rest) =>
    asAny(
      argumentsOf(type).flatMap(([argument, param]) => (isAny(param) ? argument : [])),
      () => original(type, ...rest),
    ),
  );
}
