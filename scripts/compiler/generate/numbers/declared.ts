import {
  storedType,
  type CompilerTypes,
  type Declared,
  type Dialect,
} from "../../../model/numbers/dialect.js";
import type { Range } from "../../../model/typing/range.js";
import type { Typed } from "../../../model/typing/typed.js";
import { isDataType } from "../../bridge/data-types.js";
import { call, changed, classOf, create, get, singleton, type Scala } from "../../bridge/scala.js";
import { syntaxOf } from "../../bridge/syntax.js";
import { isWide, WIDE_BYTES } from "../model.js";

/** Which number one of the compiler's data types is; undefined for any other type. */
export function declaredOf(type: Scala): Declared | undefined {
  const sign = () => (get<boolean>(type, "signed") ? "s" : "u");
  const bytes = () => get<1 | 2 | 4 | 8>(get(type, "width"), "width");
  switch (classOf(type)) {
    case "CalcIntType":
      return "computed";
    case "Int1Type":
      return `${sign()}1`;
    case "IntMultiType":
      return isWide(type) ? "wide" : `${sign()}${bytes()}`;
    case "BitsType":
      return get<number>(type, "width") < 64 ? "bits" : "u8";
    case "CalcFloatType":
      return "f8";
    case "FloatMultiType":
      return bytes() === 4 ? "f4" : "f8";
    case "SwitchType":
      return declaredOf(call(type, "combinedType"));
    default:
      return undefined;
  }
}

/** What a translator believes of the numbers that it is about to write. */
export function compilerTypes(translator: Scala): CompilerTypes {
  const typeOf = ({ expression }: Typed) => call(translator, "detectType", syntaxOf(expression));
  return {
    of: (typed) => declaredOf(typeOf(typed)) ?? "computed",
    combined(...operands) {
      const [a, b] = operands.map(typeOf) as [Scala, Scala];
      if (call<boolean>(a, "equals", b)) return undefined;
      const method = "combineTypes__Lio_kaitai_struct_datatype_DataType";
      return declaredOf(call(singleton("translators.TypeDetector"), method, a, b));
    },
  };
}

/** The compiler's data type for a number. */
export function toDataType(declared: Declared): Scala {
  if (declared === "computed") return singleton("datatype.DataType$CalcIntType");
  if (declared === "bits")
    return create("datatype.DataType$BitsType", 63, singleton("datatype.BigBitEndian"));
  const [bytes, isSigned, noEndian] = [declared.slice(1), !declared.startsWith("u"), singleton("$s_None")];
  if (bytes === "1") return create("datatype.DataType$Int1Type", isSigned);
  const named = singleton(`datatype.DataType$Width${declared === "wide" ? 8 : bytes}`);
  const width = declared === "wide" ? changed(named, "width", WIDE_BYTES) : named;
  return declared.startsWith("f")
    ? create("datatype.DataType$FloatMultiType", width, noEndian)
    : create("datatype.DataType$IntMultiType", isSigned, width, noEndian);
}

/** A type that holds `range`, in place of an integer type or an array of one; undefined where that one does. */
export function widened(dialect: Dialect, type: Scala, range: Range): Scala | undefined {
  if (isDataType(type, "ArrayType")) {
    const item = widened(dialect, get(type, "elType"), range);
    return item && create(`datatype.DataType$${classOf(type)}`, item, false);
  }
  const declared = isDataType(type, "IntType") ? declaredOf(type) : undefined;
  const needed = declared && storedType(dialect, declared, range);
  return needed && needed !== declared ? toDataType(needed) : undefined;
}
