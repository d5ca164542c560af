import { repairTexts } from "../../compiler/generate/text.js";
import { repairTypeNames } from "../../compiler/generate/type-names.js";
import {
  classOf,
  create,
  get,
  singleton,
  toArray,
  toEntries,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { expect, repairConversions, type Dialect } from "../../compiler/generate/conversions.js";
import { patch, patchTrait, repaired, type Repairs } from "../../compiler/generate/session.js";
import {
  argumentsOf,
  builtInOf,
  constantOf,
  holds,
  isShift,
  numberType,
  operandsOf,
  remembered,
  typeOf,
} from "../../compiler/generate/typing.js";

const COMPILER = "languages.JavaCompiler";
const TRANSLATOR = "translators.JavaTranslator";
const LONG_SWITCH = {
  kind: "switch",
  message: "A switch that Java does not allow, on a `long` or with a label out of range, is a chain of `if`.",
};

/** Each converts to those after it without a cast. */
const PRIMITIVES = ["byte", "short", "int", "long", "float", "double"];
const BY_NUMBER_TYPE = new Map(
  Object.entries({
    i8: "byte",
    i16: "short",
    u8: "int",
    u16: "int",
    i32: "int",
    f32: "float",
    f64: "double",
  }),
);
const LONG_BUILT_INS = new Set(["stream.size", "enum.to_i", "string.to_i"]);

function primitiveOf(type: Scala): string | undefined {
  const number = numberType(type);
  return number && (BY_NUMBER_TYPE.get(number) ?? "long");
}

/** The index in `PRIMITIVES` of the type that Java gives to an expression; -1 where it is no number. */
const rankOf = remembered((translator, ast): number => {
  const rank = (name: string | undefined) => PRIMITIVES.indexOf(name ?? "");
  const kind = classOf(ast);
  const declared = rank(primitiveOf(typeOf(translator, ast)));
  if (declared < 0) return declared;
  if (kind === "IntNum") return rank(holds(true, 32, constantOf(ast) ?? 0n) ? "int" : "long");
  const operands = operandsOf(ast).slice(0, kind === "BinOp" && isShift(ast) ? 1 : 2);
  if (operands.length === 0)
    return LONG_BUILT_INS.has(builtInOf(translator, ast) ?? "") ? rank("long") : declared;
  const ranks = operands.map((operand) => rankOf(translator, operand));
  return Math.max(...ranks, kind === "IfExp" ? 0 : rank("int"));
});

const dialect: Dialect = {
  plan: () => undefined,
  convert(translator, ast, wanted) {
    if (rankOf(translator, ast) <= PRIMITIVES.indexOf(wanted)) return undefined;
    return (code) => `((Number) (${code})).${wanted}Value()`;
  },
};

/** Java narrows no number without a cast, and cannot switch on a `long`. */
function install(): void {
  repairTexts(COMPILER);
  repairTypeNames();
  repairConversions(TRANSLATOR, dialect);
  patch<[Scala, Scala, string, Scala]>(COMPILER, "parseExpr", (self, original, type, ...rest) => {
    for (const [argument, param] of argumentsOf(type)) {
      const wanted = primitiveOf(param);
      if (wanted) expect(get(self, "translator"), argument, wanted);
    }
    return original(type, ...rest);
  });
  patch<[Scala]>(TRANSLATOR, "doByteArrayNonLiteral", (self, original, items) => {
    for (const item of toArray(items))
      if (!holds(true, 8, constantOf(item) ?? 128n)) expect(self, item, "byte");
    return original(items);
  });
  repairLongSwitches();
}

const SWITCH_BITS = new Map<string | undefined, number>([
  ["byte", 8],
  ["short", 16],
  ["int", 32],
]);

function repairLongSwitches(): void {
  let isLong = false;
  patchTrait<[Scala, Scala, Scala, Scala, Scala], undefined>(
    "languages.components.SwitchIfOps",
    "switchCases",
    (self, original, id, on, ...rest) => {
      const [translator, labels] = [get(self, "translator"), toEntries<Scala>(rest[0])];
      const primitive = PRIMITIVES[rankOf(translator, on)];
      const bits = SWITCH_BITS.get(primitive);
      isLong =
        primitive === "long" ||
        (bits !== undefined && labels.some(([label]) => !holds(true, bits, constantOf(label) ?? 0n)));
      original(id, on, ...rest);
    },
  );
  patch<[Scala], boolean>(COMPILER, "switchRequiresIfs", (_, original, type) =>
    isLong ? repaired(LONG_SWITCH, true) : original(type),
  );
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (_, original, id, on, type) =>
    original(
      id,
      on,
      isLong ? create("datatype.DataType$BitsType", 64, singleton("datatype.BigBitEndian")) : type,
    ),
  );
}

export const repairs: Repairs = { install };
