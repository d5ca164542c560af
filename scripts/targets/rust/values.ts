import { CONVERSION } from "../../compiler/generate/numbers/writer.js";
import { repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import type { NumberType } from "../../model/numbers/dialect.js";
import { exactly, holds } from "../../model/typing/range.js";
import { dialect } from "./dialect.js";
import {
  ANY,
  bareName,
  DYNAMIC,
  isCopy,
  isSame,
  itemOf,
  number,
  typeName,
  type Held,
  type Switch,
} from "./held.js";
import { F64, holding, I128, I32, LITERAL } from "./types.js";

export const BORROWING = {
  kind: "code",
  message: "A value is borrowed, copied or unwrapped as Rust requires.",
};

export const NO_CAST = "return Err(KError::CastError)";

/** The code of an expression. */
export interface Value {
  code: string;
  held: Held;
  /**
   * `place`: it lies elsewhere, and cannot be moved. `fresh`: it belongs to nobody. `pointer`: a reference to it.
   * `rc`: a structure as an `&Rc`, where all others are an `OptRc`. `text`: a string as a `&str`.
   */
  form: "place" | "fresh" | "pointer" | "rc" | "text";
  /** The `Option` that a switch was taken from. */
  option?: string;
  /** Set for a bare number. */
  constant?: bigint;
}

export const fresh = (code: string, held: Held): Value => ({ code, held, form: "fresh" });
export const place = (code: string, held: Held): Value => ({ code, held, form: "place" });

/** What a method is called on. Rust looks through references by itself. */
export function receiver({ code }: Value): string {
  const bare = code.replace(/^\*+/, "");
  return bare.startsWith("if ") ? bare : grouped(bare);
}

/** The value itself, as an operand. */
export const direct = ({ code, form }: Value): string =>
  form === "pointer" ? repaired(BORROWING, `*${code}`) : code;

/** A new value that is equal to this one. */
export function copied(value: Value): string {
  const { kind } = value.held;
  if (isCopy(value.held)) return value.code;
  if (value.form === "rc") return repaired(BORROWING, `OptRc::new(&Some(${value.code}.clone()))`);
  // A stream has two methods of this name.
  if (kind === "stream") return repaired(BORROWING, `KStream::clone(&${direct(value)})`);
  return `${receiver(value)}.${kind === "string" ? "to_string" : kind === "bytes" ? "to_vec" : "clone"}()`;
}

export const owned = (value: Value): string => (value.form === "fresh" ? value.code : copied(value));

/** A reference to the type that holds the value. */
export function borrowed(value: Value): string {
  return `&${value.form === "rc" || value.form === "text" ? repaired(BORROWING, copied(value)) : direct(value)}`;
}

/** A `match` over a switch. `arm` gives undefined for a variant that is an error. */
export function matched(value: Value, arm: (variant: Value) => string | undefined, absent?: string): string {
  const held = value.held as Switch;
  const option = absent === undefined ? undefined : value.option;
  const arms = held.variants.flatMap(({ name, held: inner }) => {
    const code = arm(isCopy(inner) ? place("*v", inner) : { code: "v", held: inner, form: "pointer" });
    const pattern = `${bareName(held)}::${name}(v)`;
    return code === undefined ? [] : `${option ? `Some(${pattern})` : pattern} => ${code}`;
  });
  if (arms.length < held.variants.length) arms.push(`_ => ${NO_CAST}`);
  else if (option) arms.push(`None => ${absent}`);
  return `(match ${option ? `${option}.as_ref()` : borrowed(value)} { ${arms.join(", ")} })`;
}

/** Every integer in a `dyn Any` is an `i128`, and every float an `f64`. */
const boxedType = (held: Held) => (held.kind === "number" ? number(held.type.isFloat ? F64 : I128) : held);

function toAny(value: Value): string {
  if (value.held.kind === "switch") return matched(value, toAny, "None");
  if (value.held.kind !== "user") return `ksy_any(${owned(convert(value, boxedType(value.held), true))})`;
  return `ksy_any_struct(${value.form === "rc" ? `&Some(${value.code}.clone())` : `${receiver(value)}.get_value()`})`;
}

function fromAny(value: Value, to: Held): Value {
  const held = boxedType(to);
  const code = `ksy_cast::<${held.kind === "user" ? bareName(held) : typeName(held)}>(${borrowed(value)})?`;
  if (held.kind === "user") return fresh(`OptRc::new(&Some(${code}))`, held);
  return to.kind === "number"
    ? fresh(checked(place(`*${code}`, held), to.type), to)
    : place(`*${code}`, held);
}

/** A number as another type. It is an error where that cannot hold it. */
function checked(value: Value, to: NumberType): string {
  const from = value.held.kind === "number" ? value.held.type : to;
  if (to.isFloat || from.isFloat || holds(to.range, from.range)) return convert(value, number(to)).code;
  return `${to.name}::try_from(${value.code}).map_err(|_| KError::CastError)?`;
}

function fromSwitch(value: Value, { variants }: Switch, to: Held): Value {
  if (to.kind === "number" && variants.some(({ held }) => held.kind === "number")) {
    const arm = (variant: Value) => (variant.held.kind === "number" ? checked(variant, to.type) : undefined);
    return fresh(repaired(CONVERSION, matched(value, arm)), to);
  }
  if (!variants.some(({ held }) => isSame(held, to))) return convert(convert(value, ANY), to);
  return fresh(`Into::<${typeName(to)}>::into(${borrowed(value)})`, to);
}

/** The value as another type. A literal is left to take the type of its place, unless `isAlone`. */
export function convert(value: Value, to: Held, isAlone = false): Value {
  const { held, constant, code } = value;
  if (constant !== undefined && to.kind === "number" && to.type !== LITERAL) {
    const range = exactly(constant);
    const type = holding(range, to.type);
    const isPlain = !isAlone && !type.isFloat && holds(I32.range, range);
    const literal = isPlain ? code : repaired(CONVERSION, dialect.literal(constant, type));
    return fresh(type === to.type ? literal : repaired(CONVERSION, `(${literal} as ${to.type.name})`), to);
  }
  if (isSame(held, to)) return value;
  if (to.kind === "any") return fresh(repaired(DYNAMIC, toAny(value)), to);
  if (held.kind === "any") return repaired(DYNAMIC, fromAny(value, to));
  if (held.kind === "switch") return fromSwitch(value, held, to);
  if (held.kind === "number" && to.kind === "number")
    return fresh(repaired(CONVERSION, `(${code} as ${to.type.name})`), to);
  const [from, into] = [itemOf(held), itemOf(to)];
  if (!from || !into) return convert(convert(value, ANY), to);
  const item = owned(
    convert(isCopy(from) ? place("*item", from) : { code: "item", held: from, form: "pointer" }, into),
  );
  return fresh(
    repaired(
      CONVERSION,
      `${receiver(value)}.iter().map(|item| Ok(${item})).collect::<KResult<${typeName(to)}>>()?`,
    ),
    to,
  );
}
