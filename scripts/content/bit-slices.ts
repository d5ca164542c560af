import { parseExpression } from "../compiler/bridge/syntax.js";
import { calculate } from "../model/arithmetic.js";
import type { SlicedInteger } from "../model/built.js";
import type { Expression } from "../model/expression.js";
import type { Format } from "../model/format.js";
import { membersOf, widthOf, type Field, type TypeDef } from "../model/type.js";

/** A value that is some bits of an integer, moved by `shift` places to the right. */
interface Slice {
  source: string;
  mask: bigint;
  shift: bigint;
  operators: string[];
}

const ALL = 2n ** 64n - 1n;
const MAX_LENGTH = 200;

/** By type: the integers that its instances take apart with masks and shifts. */
export function slicedIntegers(formats: Format[]): Record<string, SlicedInteger[]> {
  const types = new Map(formats.flatMap((format) => format.types).map((type) => [type.path, type]));
  const found = (formats[0]?.types ?? []).map((type) => [type.path, slicedIn(type, types)] as const);
  return Object.fromEntries(found.filter(([, integers]) => integers.length > 0));
}

function slicedIn(type: TypeDef, types: Map<string, TypeDef>): SlicedInteger[] {
  const candidates = type.instances.filter(
    ({ value = "" }) => value.length <= MAX_LENGTH && /&|>>|[%/]/.test(value),
  );
  if (!candidates.some(({ value = "" }) => /&|>>/.test(value))) return [];
  const bySource = new Map<string, (Slice & { id: string })[]>();
  for (const { id, value = "" } of candidates) {
    const expression = parseExpression(value);
    for (const slice of expression ? slicesIn(expression, type) : [])
      bySource.set(slice.source, [...(bySource.get(slice.source) ?? []), { ...slice, id }]);
  }
  return [...bySource].flatMap(([source, slices]) => {
    // A lone shift or a division is more likely arithmetic.
    const operators = slices.flatMap((slice) => slice.operators);
    if (!operators.includes(slices.length > 1 && !operators.includes("&") ? ">>" : "&")) return [];
    const field = fieldAt(source.split("."), type, types);
    const highest = Math.max(
      ...slices.map(({ mask }) => (mask >> 63n ? mask & -mask : mask).toString(2).length),
    );
    const declared = field?.value === undefined && field ? widthOf(field.type) : undefined;
    const width = declared ?? [8, 16, 32].find((bits) => bits >= highest) ?? 64;
    const masks = new Map<string, bigint>();
    for (const { id, mask } of slices) masks.set(id, (masks.get(id) ?? 0n) | BigInt.asUintN(width, mask));
    return { source, width, slices: [...masks].flatMap(([id, mask]) => (mask > 0n ? { id, mask } : [])) };
  });
}

function fieldAt(
  [id, ...rest]: string[],
  type: TypeDef | undefined,
  types: Map<string, TypeDef>,
): Field | undefined {
  const field = type && membersOf(type).find((member) => member.id === id);
  if (rest.length === 0) return field;
  return field?.type.kind === "user" ? fieldAt(rest, types.get(field.type.path), types) : undefined;
}

/** The outermost slices in a value, which may still compare, scale or join them. */
function slicesIn(expression: Expression, type: TypeDef): Slice[] {
  const whole = sliceOf(expression, type);
  if (whole) return whole.mask === ALL ? [] : [whole];
  if (expression.kind === "cast" || expression.kind === "conditional")
    return slicesIn(expression.operands[0] as Expression, type);
  const isPlain = expression.kind === "operation" && !["and", "or"].includes(expression.operator);
  return isPlain ? expression.operands.flatMap((operand) => slicesIn(operand, type)) : [];
}

function sliceOf(expression: Expression, type: TypeDef): Slice | undefined {
  const source = pathOf(expression);
  if (source !== undefined) return { source, mask: ALL, shift: 0n, operators: [] };
  if (expression.kind !== "operation" || expression.operands.length !== 2) return undefined;
  const { operator, operands } = expression;
  const isTurned = operator === "&" && constantOf(operands[0], type) !== undefined;
  const [left, right] = isTurned ? operands.toReversed() : operands;
  const [inner, constant] = [left && sliceOf(left, type), constantOf(right, type)];
  if (!inner || constant === undefined) return undefined;
  const keep = (bits: bigint, by: bigint) => ({
    ...inner,
    mask: inner.mask & (bits << inner.shift),
    shift: inner.shift + by,
    operators: [...inner.operators, operator],
  });
  const power =
    constant > 0n && (constant & (constant - 1n)) === 0n
      ? BigInt(constant.toString(2).length - 1)
      : undefined;
  const isShift = constant >= 0n && constant < 64n;
  if (operator === "&") return keep(constant, 0n);
  if (operator === ">>" && isShift) return keep(-1n << constant, constant);
  if (operator === "<<" && isShift) return keep(-1n, -constant);
  if (operator === "%" && power !== undefined) return keep(constant - 1n, 0n);
  return operator === "/" && power !== undefined ? keep(-constant, power) : undefined;
}

function pathOf(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.name;
  if (expression.kind !== "attribute") return undefined;
  const owner = pathOf(expression.operands[0]);
  return owner === undefined || expression.name === "to_i" ? owner : `${owner}.${expression.name}`;
}

/** A literal, arithmetic on literals, or an instance that names a literal. */
function constantOf(expression: Expression | undefined, type: TypeDef): bigint | undefined {
  if (expression?.kind === "int") return BigInt(expression.value);
  if (expression?.kind === "name") {
    const named = parseExpression(type.instances.find(({ id }) => id === expression.name)?.value ?? "_");
    return named?.kind === "int" ? BigInt(named.value) : undefined;
  }
  if (expression?.kind !== "operation") return undefined;
  const [a, b] = expression.operands.map((operand) => constantOf(operand, type));
  if (a === undefined) return undefined;
  return expression.operator === "~"
    ? ~a
    : b === undefined
      ? undefined
      : calculate(a, expression.operator, b);
}
