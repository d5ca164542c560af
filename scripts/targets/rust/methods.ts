import type { Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { mayBeMultibyte } from "../../compiler/generate/characters.js";
import { ARITHMETIC } from "../../compiler/generate/numbers/writer.js";
import { repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import type { NumberType } from "../../model/numbers/dialect.js";
import type { Typed } from "../../model/typing/typed.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { selfName } from "./file.js";
import { itemOf, number, type Held } from "./held.js";
import { noteNamesake } from "./members.js";
import { shareStreams } from "./streams.js";
import { decoded } from "./text.js";
import { F64, holding, I128, I32, I64, U64, USIZE } from "./types.js";
import { borrowed, BORROWING, convert, fresh, place, receiver, type Value } from "./values.js";

const note = (message: string) => ({ kind: "runtime", message });
const CHARACTERS = note("A string is counted, cut and reversed by its characters.");
const TO_INTEGER = note(
  "`to_i` is exact up to 2^64, and refuses a string or a float that is no such number.",
);
const FROM_END = note("A negative index counts from the end.");

const STRING: Held = { kind: "string" };
const NOT_EMPTY = ".ok_or(KError::EmptyIterator)?";

function itemAt(array: Value, index: Value, { type }: Typed): string {
  if ((rangeIn(type)?.min ?? 0n) < 0n)
    return repaired(FROM_END, `*ksy_item(&${receiver(array)}, ${convert(index, number(I128)).code})?`);
  const code = receiver(array);
  return `${code.startsWith("if ") ? grouped(code) : code}[${index.code} as usize]`;
}

/** `first`, `last`, `min` or `max`. */
function chosenItem(name: string, array: Value, item: Held): string {
  if (array.form !== "place") repaired(BORROWING, name);
  const isFloat = item.kind === "number" && item.type.isFloat;
  const extreme = isFloat ? `reduce(|a, b| if (a.${name}(*b)) == *b {b} else {a})` : `${name}()`;
  return `*${receiver(array)}.${name === "min" || name === "max" ? `iter().${extreme}` : `${name}()`}${NOT_EMPTY}`;
}

function streamMethod(name: string, stream: Value): Value {
  if (name !== "size" && (stream.code !== "_io" || selfName() === "self")) shareStreams();
  const method = name === "eof" ? "is_eof" : name;
  noteNamesake(method);
  return fresh(`${receiver(stream)}.${method}()`, name === "eof" ? { kind: "bool" } : number(USIZE));
}

/** A call of a built-in method. `values` are those of its subject and its arguments. */
export function methodValue(
  translator: Scala,
  { method = "", operands, type }: Typed,
  values: Value[],
): Value | undefined {
  const [subject, first] = values as [Value, Value];
  const [kind, name = ""] = method.split(".");
  const [self, item] = [receiver(subject), itemOf(subject.held)];
  const argument = (index: number, to: NumberType) => convert(values[index] as Value, number(to)).code;
  if (kind === "stream") return streamMethod(name, subject);
  if (item && name === "item") return place(itemAt(subject, first, operands[1] as Typed), item);
  if (item?.kind === "switch" && (name === "min" || name === "max")) {
    // The enum of a switch has no order.
    const plain =
      type.kind === "string" ? STRING : number(type.kind === "float" ? F64 : holding(rangeIn(type)));
    return place(chosenItem(name, convert(subject, { kind: "array", item: plain }), plain), plain);
  }
  if (item && ["first", "last", "min", "max"].includes(name))
    return place(chosenItem(name, subject, item), item);
  if (item && (name === "size" || name === "length")) return fresh(`${self}.len()`, number(USIZE));
  switch (method) {
    case "string.length": {
      const isCounted = mayBeMultibyte(translator, syntaxOf((operands[0] as Typed).expression));
      return fresh(
        isCounted ? repaired(CHARACTERS, `${self}.chars().count()`) : `${self}.len()`,
        number(USIZE),
      );
    }
    case "string.reverse":
      return fresh(repaired(CHARACTERS, `${self}.chars().rev().collect::<String>()`), STRING);
    case "string.substring":
      return fresh(
        repaired(CHARACTERS, `ksy_substring(&${self}, ${argument(1, I128)}, ${argument(2, I128)})`),
        STRING,
      );
    case "string.to_i":
      return fresh(
        repaired(TO_INTEGER, `ksy_to_integer(&${self}, ${values[1] ? argument(1, I128) : 10})?`),
        number(I128),
      );
    case "float.to_i":
      return fresh(repaired(TO_INTEGER, `ksy_truncate(${argument(0, F64)})?`), number(I128));
    case "bool.to_i":
      return fresh(`(${subject.code}) as i32`, number(I32));
    case "enum.to_i": {
      // An enum keeps a number from 2^63 as its bits.
      const [code, range] = [`i64::from(${borrowed(subject)})`, rangeIn(type)];
      const isUnsigned = range && range.min >= 0n && range.max > I64.range.max;
      return isUnsigned
        ? fresh(repaired(ARITHMETIC, `(${code} as u64)`), number(U64))
        : fresh(code, number(I64));
    }
    case "int.to_s":
      return fresh(`${self}.to_string()`, STRING);
    case "bytes.to_s": {
      const encoding = operands[1]?.expression;
      return encoding?.kind === "string"
        ? fresh(decoded(borrowed(subject).slice(1), encoding.value), STRING)
        : undefined;
    }
    case "bytes.index_of":
      return fresh(repaired(BORROWING, `ksy_index_of(&${self}, ${argument(1, I128)})`), number(I64));
    default:
      return undefined;
  }
}
