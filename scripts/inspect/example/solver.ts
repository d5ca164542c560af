import { inverses } from "./inverses.js";
import type { Memory, Mode } from "./memory.js";
import { isSame, type Operation, type Scalar, type Term } from "./terms.js";

/** A value to steer a term to. `accepts` says what is good enough, where that is more than the value itself. */
export interface Aim {
  term: Term;
  target: Scalar;
  accepts?: (value: Scalar | undefined) => boolean;
}

export const truth = (term: Term, target = true): Aim[] => [{ term, target }];

/** The least number from `least` to `most`, or one near it. */
export const between = (term: Term, least: number, most: number, best = least): Aim[] => [
  { term, target: BigInt(best) },
  { term, target: BigInt(best), accepts: (value) => Number(value) >= least && Number(value) <= most },
];

/** The steps of one search. A real expression takes a handful. */
const FUEL = 200;

/** Changes bytes so that a term gets a value, by working back from the result of each operation to an operand. */
export class Solver {
  private fuel = 0;

  constructor(private readonly memory: Memory) {}

  /** Meets the first aim that can be met. In a mode other than `now` the bytes stay, and the change is wished for. */
  solve(aims: Aim[], mode: Mode = "now"): boolean {
    const { memory } = this;
    memory.mode = mode;
    const isSolved = aims.some(({ term, target, accepts = (value) => isSame(value, target) }) => {
      const isMet = () => accepts(memory.valueOf(term));
      this.fuel = FUEL;
      return this.steer(term, target, isMet) || isMet();
    });
    if (mode !== "now") {
      for (const change of memory.changes) change.wish(memory.wishes);
      memory.rewind(0);
    }
    memory.changes.length = 0;
    memory.mode = "now";
    return isSolved;
  }

  /** Tries each way to bring a term to a value, or near it, until `next` succeeds. A failure leaves no trace. */
  private steer(term: Term, target: Scalar, next: () => boolean): boolean {
    const { memory } = this;
    memory.spend(2);
    if (isSame(memory.valueOf(term), target)) return next();
    if (term.kind === "constant" || this.fuel-- <= 0) return false;
    if (term.kind === "operation")
      return term.operator === "?:"
        ? this.steerChoice(term, target, next)
        : this.steerOperands(term, target, next);
    const before = memory.changes.length;
    return term.nearest(target).some((value) => {
      if (term.write(value) && memory.holds(term.bytes()) && next()) return true;
      memory.rewind(before);
      return false;
    });
  }

  private steerChoice({ operands }: Operation, target: Scalar, next: () => boolean): boolean {
    const [condition, whenTrue, whenFalse] = operands as [Term, Term, Term];
    const now = this.memory.valueOf(condition) === true;
    return [now, !now].some((side) => {
      const branch = side ? whenTrue : whenFalse;
      if (branch.kind === "constant" && typeof target === "boolean" && branch.value !== target) return false;
      const isTaken = () => this.memory.valueOf(condition) === side;
      return this.steer(
        condition,
        side,
        () => isTaken() && (this.steer(branch, target, next) || (side !== now && next())),
      );
    });
  }

  /** One operand alone is tried first. Then the other one makes up for what the first could not give. */
  private steerOperands({ operator, operands }: Operation, target: Scalar, next: () => boolean): boolean {
    const move = (side: number, then: () => boolean) => {
      const operand = operands[side];
      if (!operand || operand.kind === "constant") return false;
      const values = operands.map((each) => this.memory.valueOf(each));
      return inverses(operator, side, target, values).some((value) => this.steer(operand, value, then));
    };
    if (move(0, next) || move(1, next)) return true;
    if (operands.length < 2 || operands.some(({ kind }) => kind === "constant")) return false;
    return move(0, () => move(1, next)) || move(1, () => move(0, next));
  }
}
