import { grouped } from "../../model/numbers/code.js";
import { EXACT } from "../../model/typing/typer.js";
import { integer, type ValueType } from "../../model/typing/value-type.js";
import { asNumber, coerced, type Value } from "./arithmetic.js";
import { decoded } from "./encodings.js";
import type { Imports } from "./imports.js";

const HELPERS = new Map(
  Object.entries({
    item: "itemAt",
    min: "least",
    max: "greatest",
    reverse: "reversed",
    substring: "substring",
    to_b: "encode",
  }),
);

/** A call of a built-in method, named as `Typed.method` names it. */
export function methodCall(
  method: string,
  [subject, ...args]: [Value, ...Value[]],
  result: ValueType,
  imports: Imports,
): string {
  const [kind, name = ""] = method.split(".");
  const call = (helper: string, ...rest: string[]) =>
    `${imports.runtime(helper)}(${[subject.code, ...rest].join(", ")})`;
  const big = (code: string) => coerced({ code, type: integer(EXACT.limit) }, result, imports);
  const helper = HELPERS.get(name);
  if (helper) return call(helper, ...args.map(asNumber));
  if (name === "first" || name === "last") return call("itemAt", name === "first" ? "0" : "-1");
  if (kind === "stream") return `${grouped(subject.code)}.${name === "eof" ? "isEof" : name}`;
  switch (method) {
    case "string.length":
      return call("lengthOf");
    case "string.to_i":
      return big(call("toInteger", ...args.map(asNumber)));
    case "float.to_i":
      return big(`BigInt(Math.trunc(${subject.code}))`);
    case "bool.to_i":
      return `Number(${subject.code})`;
    case "enum.to_i":
      return coerced(subject, result, imports);
    case "int.to_s":
      return `String(${subject.code})`;
    case "bytes.to_s":
      return decoded(subject.code, JSON.parse(args[0]?.code ?? '""') as string, imports);
    case "bytes.index_of":
      return `${grouped(subject.code)}.indexOf(${args.map(asNumber).join()})`;
    default:
      return `${grouped(subject.code)}.length`;
  }
}
