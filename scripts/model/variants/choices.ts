import { formatOf } from "../format.js";
import { findEnum } from "../scope.js";
import type { EnumDef, Field, TypeDef } from "../type.js";
import { OTHER, Resolver, type Question } from "./resolver.js";

/** Something in a file that decides a layout, and the values that it may have. */
export interface Choice {
  subject: string;
  options: string[];
}

export interface Chosen<Shape> {
  choices: Choice[];
  /** One for each combination; with no choices, just one. `picks` has, by choice, the index of its option. */
  variants: (Shape & { picks: number[] })[];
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
const MAX = { choices: 4, options: 6, variants: 16, fields: 200 };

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
  const withChoices = (choices: Choice[]): Chosen<Shape> => ({
    choices,
    variants: combinations(choices).map((picks) => {
      const answers = choices.map(
        ({ subject, options }, at) => [subject, options[picks[at] ?? 0] ?? OTHER] as const,
      );
      return { picks, ...layOut(resolve(new Map(answers))) };
    }),
  });

  const asked: Choice[] = [];
  const isOpen = type.fields.length <= MAX.fields && type.sizeBits === null;
  for (const [subject, question] of isOpen ? resolve(new Map()).questions : []) {
    const options = optionsOf(question, type, definitions.enums);
    const fits = options.length <= MAX.options && combinations(asked).length * options.length <= MAX.variants;
    if (fits && asked.length < MAX.choices) asked.push({ subject, options });
  }
  return asked.reduceRight((best, choice) => {
    const without = withChoices(best.choices.filter((each) => each !== choice));
    return cost(without.variants) <= cost(best.variants) ? without : best;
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
