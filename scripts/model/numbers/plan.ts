import { clamp, holds, signed, unsigned, type Range } from "../typing/range.js";
import { COMPARISONS, operatorOf, type Typed } from "../typing/typed.js";
import { isNumber } from "../typing/value-type.js";
import {
  mayRoundUp,
  mayShiftTooFar,
  storedType,
  type CompilerTypes,
  type Dialect,
  type NumberType,
  type Operand,
} from "./dialect.js";

/**
 * How much of a value its place needs. `exact`: all of it, for a further step. `stored`: all that a member can
 * keep. `signed`: it is a size, a position or the like, of use only within 64 signed bits. `bits`: its low 64 bits.
 */
export type Need = "exact" | "stored" | "signed" | "bits";

/** How a number, or a comparison of numbers, is written. */
export interface Plan extends Operand {
  /** The numbers that its operator takes: all operands but a conditional's condition. Empty for a leaf. */
  operands: Plan[];
  /** Set where the official code is wrong: the type in which the operator is applied instead. */
  rewrite?: { type: NumberType; wraps: boolean };
}

const [S64, U64] = [signed(64), unsigned(64)];
const BITWISE = new Set(["&", "|", "^", "~"]);
/** The low bits of these depend on the low bits of their operands alone. */
const MODULAR = new Set([...BITWISE, "+", "-", "*", "<<"]);

const fits64 = (...ranges: Range[]) => holds(S64, ...ranges) || holds(U64, ...ranges);
const isShift = (operator: string) => operator === "<<" || operator === ">>";
const ownRange = ({ type }: Typed) => (type.kind === "int" ? type.range : undefined);
const rangesOf = (operands: Pick<Operand, "range">[]) => operands.flatMap(({ range }) => range ?? []);

/** The numbers that an expression's operator takes. The compiler writes `-1` as one literal. */
export function numbersOf(typed: Typed): Typed[] {
  const operator = operatorOf(typed);
  const operands = operator === undefined ? [] : typed.operands.slice(operator === "?:" ? 1 : 0);
  if (operator === "-" && operands.length === 1 && operands[0]?.expression.kind === "int") return [];
  if (operator === "as" && typed.type.kind !== operands[0]?.type.kind) return [];
  return operands.every(({ type }) => isNumber(type)) ? operands : [];
}

/** Decides, for one language, which operations keep their official code and which type the others use. */
export class Planner {
  constructor(
    private readonly dialect: Dialect,
    private readonly compiler: CompilerTypes,
  ) {}

  plan(typed: Typed, need: Need): Plan {
    const [operator = "", numbers, full] = [operatorOf(typed), numbersOf(typed), ownRange(typed)];
    const range = full && need === "signed" && !fits64(full) ? clamp(full, S64) : full;
    if (numbers.length === 0) return this.leaf(typed, range);

    const involved = rangesOf([
      { range },
      ...numbers.slice(0, isShift(operator) ? 1 : 2).map((each) => ({ range: ownRange(each) })),
    ]);
    const mayWrap =
      this.dialect.wrapping && range && MODULAR.has(operator) && (need === "bits" || fits64(range));
    const wraps = Boolean(mayWrap) && !fits64(...involved);
    const passesOn = operator === "as" || (operator === "?:" && need !== "bits");
    const operands = numbers.map((number, index) =>
      this.plan(
        number,
        isShift(operator) && index > 0 ? "signed" : wraps ? "bits" : passesOn ? need : "exact",
      ),
    );
    const planned = { typed, range, operands };
    if (operator === "as") return this.cast(planned);

    const official = this.dialect.official(operator, operands, this.compiler);
    if (official && this.isRight(operator, planned, official, wraps && need === "bits"))
      return { ...planned, type: official };
    if ((need === "stored" || need === "signed") && range && this.dialect.isRightAtEnd?.(operator, operands))
      return { ...planned, type: this.dialect.types.wide };
    return { ...planned, ...this.rewrite(operator, planned, wraps) };
  }

  private leaf(typed: Typed, range: Range | undefined): Plan {
    const [own, full] = [this.compiler.of(typed), ownRange(typed)];
    // The items of a list literal may have been given a larger type than the compiler knows.
    const isItem = full && typed.method?.startsWith("array.") && typed.method !== "array.size";
    const declared = this.dialect.types[isItem ? storedType(this.dialect, own, full) : own];
    const type = this.dialect.leafType?.(typed, declared) ?? declared;
    return { typed, type, range: range && !type.isFloat ? clamp(range, type.range) : range, operands: [] };
  }

  /** A cast stays where it loses nothing, and is left out otherwise. */
  private cast(planned: Omit<Plan, "type">): Plan {
    const [operand] = planned.operands as [Plan];
    const type = this.dialect.official("as", [operand, this.leaf(planned.typed, undefined)], this.compiler);
    const loses =
      !type || (planned.range ? !holds(type.range, planned.range) : type.bits < operand.type.bits);
    return loses
      ? { ...planned, type: operand.type, rewrite: { type: operand.type, wraps: false } }
      : { ...planned, type };
  }

  private isRight(
    operator: string,
    { range, operands }: Omit<Plan, "type">,
    type: NumberType,
    mayOverflow: boolean,
  ): boolean {
    const isUnconditional = this.dialect.unconditional?.includes(operator) ?? false;
    const [values, count] = isShift(operator) ? [operands.slice(0, 1), operands[1]] : [operands];
    const holdsOperands = holds(type.range, ...rangesOf(values));
    if (operands.some((operand) => !operand.range)) {
      if (!type.isFloat || (operator === "%" && !isUnconditional)) return false;
      const isRounded = operands.length === 2 && operator !== "?:" && !COMPARISONS.has(operator);
      return (
        type.bits === 64 ||
        (!isRounded && holdsOperands && operands.every((each) => each.range ?? each.type.bits === 32))
      );
    }
    if (range && !holds(type.range, range) && !(mayOverflow && type.wraps && type.bits === 64)) return false;
    if (MODULAR.has(operator))
      return (
        (type.wraps ?? (holdsOperands || BITWISE.has(operator))) &&
        (type.wraps ?? !mayShiftTooFar(count, type))
      );
    if (!holdsOperands || isUnconditional) return holdsOperands;
    if (operator === ">>") return !mayShiftTooFar(count, type);
    // The runtimes' `mod` is right for a negative dividend, and not for a negative divisor.
    return !mayRoundUp(operator === "/" ? operands : operator === "%" ? operands.slice(1) : []);
  }

  private rewrite(
    operator: string,
    { range, operands }: Omit<Plan, "type">,
    wraps: boolean,
  ): Pick<Plan, "type" | "rewrite"> {
    const { types, widths, wrapping } = this.dialect;
    const applyIn = (type: NumberType) => ({ type, rewrite: { type, wraps: false } });
    if (operands.some((operand) => !operand.range)) return applyIn(types.f8);
    const holding = (ranges: Range[]) => widths.filter((width) => holds(width.range, ...ranges));
    if (wraps && wrapping && range) {
      const type = holding([range]).find((width) => width.bits <= 64 && !width.isBoxed) ?? wrapping;
      return { type, rewrite: { type: wrapping, wraps } };
    }
    const values = operands.slice(0, isShift(operator) ? 1 : 2);
    const fitting = holding(rangesOf([{ range }, ...values]));
    // The type of an operand spares a conversion.
    const shared = fitting.find((width) => !width.isBoxed && values.some(({ type }) => type === width));
    return applyIn(shared ?? fitting[0] ?? (widths.at(-1) as NumberType));
  }
}
