import type { Atom, Formula, Formulas } from "./formula.js";
import { literalOf } from "./questions.js";
import { OTHER } from "./resolver.js";

/** Something in a file that decides a layout, and the values that it may have. */
export interface Choice {
  subject: string;
  options: string[];
}

const MAX_TRIALS = 5000;

const atomsIn = (formula: Formula): Atom[] =>
  "leaf" in formula ? [formula] : formula.parts.flatMap(atomsIn);
const isNumber = (text: string) => /^-?\d+$/.test(text);

function holds(formula: Formula, values: Map<string, string>): boolean {
  if (!("leaf" in formula)) {
    const isTrue = (part: Formula) => holds(part, values);
    return formula.operator === "and"
      ? formula.parts.every(isTrue)
      : formula.parts.some(isTrue) === (formula.operator === "or");
  }
  const { leaf, operator, literal } = formula;
  const value = values.get(leaf) ?? OTHER;
  if (operator === "==" || operator === "!=") return (value === literal) === (operator === "==");
  const difference = isNumber(value) ? BigInt(value) - BigInt(literal) : 0n;
  return difference === 0n ? operator.endsWith("=") : difference < 0n === operator.startsWith("<");
}

/** A value from each stretch that the comparisons of one leaf tell apart. */
function candidatesOf(leaf: string, atoms: Atom[]): string[] {
  const literals = atoms.map(({ literal }) => literal);
  if (literalOf(leaf) !== undefined) return [leaf];
  if (literals.some((literal) => literal === "true" || literal === "false")) return ["true", "false"];
  if (!literals.every(isNumber)) return [...new Set(literals), OTHER];
  const { mask } = atoms[0] as Atom;
  const near = literals.flatMap((literal) => {
    const value = BigInt(literal);
    // The next number up, and the next down, that have only these bits.
    const [up, down] = mask === undefined ? [value + 1n, value - 1n] : [(value | ~mask) + 1n, value - 1n];
    return mask === undefined ? [value, up, down] : [value, up, down, 0n, mask].map((each) => each & mask);
  });
  return [...new Set(near.map(String))];
}

/**
 * The ways in which one file can answer all choices, each as the indexes of its options. An answer that is
 * none of a choice's options is -1. Undefined where there are too many to try.
 */
function possibleAnswers(choices: Choice[], formulas: Formulas): number[][] | undefined {
  const tests = choices.map(({ subject, options }) =>
    options.filter((option) => option !== OTHER).map((option) => formulas.of(subject, option)),
  );
  const atoms = tests.flat().flatMap(atomsIn);
  let trials = [new Map<string, string>()];
  for (const leaf of new Set(atoms.map((atom) => atom.leaf))) {
    const values = candidatesOf(
      leaf,
      atoms.filter((atom) => atom.leaf === leaf),
    );
    if (trials.length * values.length > MAX_TRIALS) return undefined;
    trials = trials.flatMap((trial) => values.map((value) => new Map(trial).set(leaf, value)));
  }
  const answers = trials.map((trial) =>
    tests.map((own, at) => {
      const option = own.findIndex((test) => holds(test, trial));
      return option < 0 ? (choices[at] as Choice).options.indexOf(OTHER) : option;
    }),
  );
  return [...new Map(answers.map((each) => [each.join(), each])).values()];
}

/** Knows which answers to the questions of a type go together. */
export class Answers {
  private readonly questions: Choice[];
  private readonly possible: number[][];

  /** The last questions are taken as unrelated, where all together have too many answers. */
  constructor(questions: Choice[], formulas: Formulas) {
    let [count, possible] = [questions.length, possibleAnswers(questions, formulas)];
    while (!possible) possible = possibleAnswers(questions.slice(0, --count), formulas);
    [this.questions, this.possible] = [questions.slice(0, count), possible];
  }

  /** The picks, each changed where those before it rule it out, and by subject all answers that they settle. */
  following(choices: Choice[], picks: number[]): { given: number[]; answers: Map<string, string> } {
    let left = this.possible;
    const given = choices.map((choice, at) => {
      const [column, pick = 0] = [this.questions.indexOf(choice), picks[at]];
      const open = column < 0 ? [] : left.map((each) => each[column] ?? -1).filter((option) => option >= 0);
      if (open.length === 0) return pick;
      const option = open.includes(pick) ? pick : Math.min(...open);
      left = left.filter((each) => each[column] === option);
      return option;
    });
    const settled = this.questions.flatMap(({ subject, options }, column) => {
      const [option = -1, ...others] = new Set(left.map((each) => each[column]));
      return others.length === 0 ? [[subject, options[option] ?? OTHER] as const] : [];
    });
    const chosen = choices.map(
      ({ subject, options }, at) => [subject, options[given[at] ?? 0] ?? OTHER] as const,
    );
    return { given, answers: new Map([...settled, ...chosen]) };
  }
}
