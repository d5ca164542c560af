import { argumentsOf, classSpecOf, isDataType, pathOf } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, singleton, toArray, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { Places } from "../../compiler/generate/expressions.js";
import { isWide, typedOf, typerOf } from "../../compiler/generate/model.js";
import { translate, TRANSLATE } from "../../compiler/generate/numbers/writer.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import type { Typed } from "../../model/typing/typed.js";
import { innermost } from "../../model/typing/value-type.js";
import { addImport, builtIn, COMPILER, TRANSLATOR, typeName } from "./code.js";
import { WIDE } from "./dialect.js";
import { foreignModule } from "./modules.js";

export const BOX = {
  kind: "box",
  message:
    "Bytes, a number or a string are held in a `KaitaiBox` where the same member may hold a structure.",
};
const ARRAY = {
  kind: "conversion",
  message: "An array or a structure is converted to the type that its place needs.",
};

const resolved = (type: Scala) => (isDataType(type, "SwitchType") ? call(type, "combinedType") : type);
const isAny = (type: Scala) => classOf(resolved(type)) === "AnyType";
const isStruct = (type: Scala) => isAny(type) || isDataType(resolved(type), "StructType");

/** The type whose code made a value, and so whose module declares its box or its wide integer. */
function originOf({ member, operands, type }: Typed, depth = 0): string | undefined {
  const { kind } = innermost(type);
  if (!member)
    return operands
      .filter((each) => innermost(each.type).kind === kind)
      .map((each) => originOf(each, depth))[0];
  const { value } = member.field;
  const source =
    kind === "any" && value !== undefined && depth < 8 ? typerOf().ofText(value, member) : undefined;
  return (source && originOf(source, depth + 1)) ?? member.owner.path;
}

/** Code of one type as another. The compiler's own conversions do for numbers and for structures. */
function coerced(translator: Scala, code: string, from: Scala, to: Scala, origin?: string): string {
  if (typeName(from) === typeName(to)) return code;
  if (isDataType(from, "ArrayType") && isDataType(to, "ArrayType")) {
    const item = get(to, "elType");
    addImport(translator, "sequtils");
    const each = coerced(translator, "it", get(from, "elType"), item, origin);
    return repaired(ARRAY, `mapIt(${code}, ${typeName(item)}(${each}))`);
  }
  const module = origin && foreignModule(translator, origin);
  const box = module ? `${module}.KaitaiBox` : "KaitaiBox";
  if (isAny(to) && !isStruct(from)) return repaired(BOX, `ksBox(${code}, ${box})`);
  return isAny(from) && !isStruct(to) ? repaired(BOX, `ksUnbox(${code}, ${box}, ${typeName(to)})`) : code;
}

/** Gives each value that is no number the type of its place. */
export function repairValues(): void {
  const places = new Places<{ type: Scala; origin: string | undefined }>();
  const placing = <T>(asts: [ast: Scala, type: Scala][], work: () => T, origin?: string): T =>
    places.during(
      asts.map(([ast, type]) => [ast, { type, origin }]),
      work,
    );
  const typeOf = (translator: Scala, ast: Scala) => call(translator, "detectType", ast);

  patch<[Scala]>(`${COMPILER}$`, "ksToNim", (_, original, type) =>
    isWide(resolved(type)) ? WIDE.name : original(resolved(type)),
  );
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
    const [place, typed] = [places.of(ast), typedOf(self, ast)];
    let code = original(ast, precedence);
    const origin = typed.type.kind === "int" && (typed.member ?? typed.method) && originOf(typed);
    if (origin && isWide(typeOf(self, ast)) && foreignModule(self, origin)) code = `ksWide(${code})`;
    return place ? coerced(self, code, typeOf(self, ast), place.type, place.origin) : code;
  });
  patch<[Scala, Scala, Scala]>(TRANSLATOR, "doIfExp", (self, original, test, ...branches) => {
    const type = call(
      singleton("translators.TypeDetector"),
      "combineTypesAndFail",
      ...branches.map((each) => typeOf(self, each)),
    );
    return placing(
      branches.map((each) => [each, type]),
      () => original(test, ...branches),
    );
  });
  patch<[Scala, Scala]>(TRANSLATOR, "doArrayLiteral", (_, original, type, list) => {
    const items = toArray(list);
    if (items.length === 0) return repaired(ARRAY, `newSeq[${typeName(type)}]()`);
    return placing(
      items.map((item) => [item, type]),
      () => original(type, list),
    );
  });
  patch<[Scala]>(TRANSLATOR, "doByteArrayLiteral", (_, original, bytes) =>
    toArray(bytes).length > 0 ? original(bytes) : repaired(ARRAY, `newSeq[${builtIn("byte")}]()`),
  );
  patch<[Scala]>(TRANSLATOR, "doByteArrayNonLiteral", (self, _, list) =>
    repaired(
      ARRAY,
      `@[${toArray(list)
        .map((item) => `ksExact(${translate(self, item)}, ${builtIn("byte")})`)
        .join(", ")}]`,
    ),
  );
  patch<[Scala, Scala]>(TRANSLATOR, "doCast", (self, original, value, to) => {
    const from = typeOf(self, value);
    if (isDataType(to, "ArrayType") || (isAny(from) && !isStruct(to)) || (isAny(to) && !isStruct(from)))
      return repaired(
        ARRAY,
        grouped(coerced(self, translate(self, value), from, to, originOf(typedOf(self, value)))),
      );
    // Nim converts along a line of descent only.
    const isSideways = classSpecOf(from) && classSpecOf(to) && typeName(from) !== typeName(to);
    return isSideways
      ? repaired(ARRAY, `${typeName(to)}(KaitaiStruct(${translate(self, value)}))`)
      : original(value, to);
  });
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "instanceCalculate", (_, original, id, type, value) =>
    placing([[value, type]], () => original(id, type, value)),
  );
  patch<[Scala, Scala, string, Scala]>(COMPILER, "parseExpr", (_, original, type, assigned, io, endian) => {
    const callee = classSpecOf(type);
    const read = () => original(type, isAny(assigned) ? type : assigned, io, endian);
    return placing(argumentsOf(type), read, callee && unmarked(pathOf(callee)));
  });

  // A case of a switch is read as its own type, and stored as that of all cases.
  let reading: { id: Scala; from: Scala; to: Scala } | undefined;
  type Reading = [
    id: Scala,
    type: Scala,
    io: string,
    repeat: Scala,
    isRaw: boolean,
    endian: Scala,
    assigned: Scala,
  ];
  patch<Reading, undefined>(COMPILER, "attrParse2", (_, original, ...args) => {
    const [outer, to] = [reading, unwrap(args[6])];
    if (to) reading = { id: args[0], from: args[1], to };
    try {
      original(...args);
    } finally {
      reading = outer;
    }
  });
  patchTrait<[Scala, string, Scala, boolean], undefined>(
    "languages.components.EveryReadIsExpression",
    "handleAssignment",
    (self, original, id, code, ...rest) =>
      original(
        id,
        reading?.id === id ? coerced(call(self, "translator"), code, reading.from, reading.to) : code,
        ...rest,
      ),
  );
}
