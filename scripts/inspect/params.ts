import { chooseArguments } from "../model/arguments.js";
import type { Format } from "../model/format.js";
import type { ParamInput } from "../model/inspection.js";
import type { DataType } from "../model/type.js";
import { parseHex, parseInteger } from "./literals.js";
import { narrow } from "./runtime/integers.js";

/** A text that is no value for its param. */
export class ParamError extends Error {
  constructor(
    readonly param: string,
    message: string,
  ) {
    super(message);
  }
}

/** How each top-level param is typed in. A structure or a stream cannot be, and is left out. */
export function paramInputs(formats: Format[]): ParamInput[] {
  const enums = formats.flatMap((format) => format.enums);
  return (formats[0]?.types[0]?.params ?? []).flatMap(({ id, type: whole }) => {
    const type = whole.kind === "array" ? whole.item : whole;
    const members = type.kind === "enum" ? enums.find(({ path }) => path === type.path)?.members : undefined;
    const scalar = scalarOf(type.kind === "enum" ? type.base : type);
    const names = members?.map((member): [string, string] => [member.id, member.value]);
    return scalar ? { id, ...scalar, ...(names && { names }), ...(type !== whole && { isList: true }) } : [];
  });
}

/** The text of a value for each top-level param: the same values as the example programs pass. */
export function plausibleParams(formats: Format[]): Map<string, string> {
  const root = formats[0]?.types[0];
  const texts: Record<string, string> = { bool: "false", string: "", bytes: "00", array: "" };
  const chosen = root
    ? chooseArguments(
        root,
        formats.flatMap(({ enums }) => enums),
      )
    : [];
  return new Map(chosen.map(({ id, type, number }) => [id, texts[type.kind] ?? number]));
}

function scalarOf(type: DataType): Pick<ParamInput, "kind" | "range"> | undefined {
  const { kind } = type;
  if (kind === "float" || kind === "bool" || kind === "string" || kind === "bytes") return { kind };
  if (kind !== "int" && kind !== "bits") return undefined;
  const isSigned = kind === "int" && type.signed;
  const span = 1n << BigInt(kind === "bits" ? type.bits : (type.bytes ?? 8) * 8);
  const least = isSigned ? -span / 2n : 0n;
  return { kind: "int", range: [String(least), String(least + span - 1n)] };
}

/** What a param takes, to end the sentence “it takes …”. */
export function paramHint({ kind, range, names, isList }: ParamInput): string {
  const hints = {
    int: `an integer from ${range?.join(" to ")}`,
    float: "a number",
    bool: "true or false",
    string: "text",
    bytes: "bytes in hex",
  };
  const one = names?.[0] ? `a member's name, such as ${names[0][0]}, or ${hints.int}` : hints[kind];
  return isList ? `a list with commas, each item ${one}` : one;
}

/** The arguments of the top-level type. Throws a `ParamError` for a text that is missing or does not fit. */
export function parseParams(inputs: ParamInput[], texts: ReadonlyMap<string, string>): unknown[] {
  return inputs.map((input) => {
    const text = texts.get(input.id);
    const refuse = (): never => {
      const found = text ? `, not "${text}"` : "";
      throw new ParamError(input.id, `the param \`${input.id}\` takes ${paramHint(input)}${found}`);
    };
    const parse = (item: string) => parseScalar(input, item) ?? refuse();
    if (text === undefined) return refuse();
    if (!input.isList) return parse(text);
    return text.trim() === "" ? [] : text.split(",").map(parse);
  });
}

function parseScalar({ kind, range = ["0", "0"], names }: ParamInput, typed: string): unknown {
  const text = typed.trim();
  switch (kind) {
    case "string":
      return typed;
    case "bool":
      return text === "true" || text === "false" ? text === "true" : undefined;
    case "float":
      return text === "" || Number.isNaN(Number(text)) ? undefined : Number(text);
    case "bytes":
      return parseHex(text);
    case "int": {
      const number = names?.find(([name]) => name === text.split("::").at(-1))?.[1] ?? text;
      const value = parseInteger(number);
      return value !== undefined && value >= BigInt(range[0]) && value <= BigInt(range[1])
        ? narrow(value)
        : undefined;
    }
  }
}
