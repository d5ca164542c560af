import { messageOf } from "../../errors.js";
import { ReadError, type Failure } from "../failure.js";
import { previewOf } from "../preview.js";

type Details = Record<"expected" | "actual" | "min" | "max", unknown>;

const show = (value: unknown) =>
  typeof value === "object" && !(value instanceof Uint8Array) ? "a structure" : previewOf(value, 48);

const VALIDATIONS = new Map<string, (error: Details) => string>([
  ["ValidationNotEqualError", ({ expected }) => `expected ${show(expected)}`],
  ["ValidationLessThanError", ({ min }) => `expected at least ${show(min)}`],
  ["ValidationGreaterThanError", ({ max }) => `expected at most ${show(max)}`],
  ["ValidationNotAnyOfError", () => "expected one of the listed values"],
  ["ValidationNotInEnumError", () => "expected a member of the enum"],
  ["ValidationExprError", () => "expected a value that passes `valid`"],
]);

/** Puts what a parser threw in the words of the spec, the same in every JavaScript engine. */
export function explain(error: unknown): Pick<Failure, "kind" | "reason"> {
  if (error instanceof ReadError) return { kind: error.kind, reason: error.message };
  const name = error instanceof Error ? error.name : "";
  const expectation = VALIDATIONS.get(name)?.(error as Details);
  if (expectation)
    return { kind: "validation", reason: `${expectation}, found ${show((error as Details).actual)}` };
  if (name === "EOFError") return { kind: "end-of-stream", reason: messageOf(error) };
  if (name === "UndecidedEndiannessError") return { kind: "data", reason: "no case gives the byte order" };
  if (name === "TypeError")
    return { kind: "data", reason: "an expression uses a field or item that is absent" };
  // The stack, a string or an array has met the engine's own limit.
  if (name === "RangeError" || name === "InternalError")
    return { kind: "limit", reason: `a limit of the JavaScript engine was met (${messageOf(error)})` };
  return { kind: "data", reason: messageOf(error) };
}
