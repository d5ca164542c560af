import { formatOf } from "../format.js";
import { findEnum } from "../scope.js";
import type { EnumDef, Field, TypeDef } from "../type.js";
import { Formulas } from "./formula.js";
import { Answers, type Choice } from "./possible.js";
import { OTHER, Resolver, type Question } from "./resolver.js";

export interface Chosen<Shape> {
  choices: Choice[];
  /**
   * One for each combination; with no choices, just one. `picks` has, by choice, the index of its option. Where
   * no file has that combination, the shape is that of `instead`, in which the earlier choices have won.
   */
  variants: (Shape & { picks: number[]; instead?: number[] })[];
}

export interface Definitions {
  types: ReadonlyMap<string, TypeDef>;
  enums: Map<string, EnumDef>;
}

/** A type as it is in a file that gives some answers. */
export interface Resolved {
  /** Undefined where a field is absent. */
  fields: (Field | undefined)[];
  /** The nested types that the answers change. `find` knows these and all others. */
  made: TypeDef[];
  find(path: string): TypeDef | undefined;
}

/** The stylesheet has rules for this many choices and options. */
const MAX = { choices: 4, options: 6, variants: 16, fields: 200, questions: 12 };

/** What `layOut` makes of a type for each answer to the few questions that lower its `cost`. */
export function choose<Shape extends object>(
  type: TypeDef,
  definitions: Definitions,
  layOut: (resolved: Resolved) => Shape,
  cost: (variants: Shape[]) => number,
): Chosen<Shape> {
  const isRoot = formatOf(type.path) === type.path;
  const resolve = (answers: Map<string, string>) => {
    const resolver = new Resolver(definitions.types, answers);
    const fields = resolver.fieldsOf(type, (text) => (isRoot ? text.replace(/^_root\./, "") : text));
    const { made, questions } = resolver;
    const byPath = new Map(made.map((each) => [each.path, each]));
    return {
      fields,
      made,
      questions,
      find: (path: string) => byPath.get(path) ?? definitions.types.get(path),
    };
  };
  const isOpen = type.fields.length <= MAX.fields && type.sizeBits === null;
  const questions = Array.from(isOpen ? resolve(new Map()).questions : [], ([subject, question]) => ({
    subject,
    options: optionsOf(question, type, definitions.enums),
  }));
  const formulas = new Formulas(type, definitions.types, definitions.enums);
  const related = new Answers(questions.slice(0, MAX.questions), formulas);
  const withChoices = (choices: Choice[]): Chosen<Shape> => ({
    choices,
    variants: combinations(choices).map((picks) => {
      const { given, answers } = related.following(choices, picks);
      const isPossible = given.every((option, at) => option === picks[at]);
      return { picks, ...(!isPossible && { instead: given }), ...layOut(resolve(answers)) };
    }),
  });
  const costOf = ({ variants }: Chosen<Shape>) => cost(variants.filter(({ instead }) => !instead));

  const asked: Choice[] = [];
  for (const choice of questions) {
    const [{ length }, all] = [choice.options, combinations(asked)];
    if (length > MAX.options || all.length * length > MAX.variants || asked.length >= MAX.choices) continue;
    if (!all.every((picks) => related.following(asked, picks).answers.has(choice.subject)))
      asked.push(choice);
  }
  return asked.reduceRight((best, choice) => {
    const without = withChoices(best.choices.filter((each) => each !== choice));
    return costOf(without) <= costOf(best) ? without : best;
  }, withChoices(asked));
}

function optionsOf(
  { values, isListed, hasDefault }: Question,
  type: TypeDef,
  enums: Map<string, EnumDef>,
): string[] {
  const named = [...values];
  if (named.some((value) => value === "true" || value === "false")) return ["true", "false"];
  const [enumName = "", member] = named[0]?.split("::") ?? [];
  const members = member === undefined ? undefined : findEnum(enums, type, [enumName])?.members;
  const isWhole =
    members?.every(({ id }) => values.has(`${enumName}::${id}`)) ||
    (isListed && !hasDefault && named.length > 1);
  return isWhole ? named : [...named, OTHER];
}

const combinations = (choices: Choice[]): number[][] =>
  choices.reduce<number[][]>(
    (all, { options }) => all.flatMap((picks) => options.map((_, option) => [...picks, option])),
    [[]],
  );
