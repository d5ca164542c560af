import { formatOf } from "../format.js";
import { findEnum } from "../scope.js";
import type { EnumDef, TypeDef } from "../type.js";
import { isVariable, placesOf, type Place } from "./places.js";
import { OTHER, Resolver, type Question } from "./resolver.js";

/** Something in a file that decides a type's layout, and the values that it may have. */
export interface Choice {
  subject: string;
  options: string[];
}

/** A type's layout for one answer to each choice. */
export interface Variant {
  /** By choice, the index of its option. */
  picks: number[];
  /** By field; undefined where it is absent. */
  places: (Place | undefined)[];
  sizeBits: number | null;
}

export interface Variants {
  choices: Choice[];
  /** One for each combination; with no choices, just one. */
  variants: Variant[];
}

/** The stylesheet has rules for this many choices and options. */
const MAX = { choices: 4, options: 6, variants: 16, fields: 200 };

interface Definitions {
  types: ReadonlyMap<string, TypeDef>;
  enums: Map<string, EnumDef>;
}

/** A type's layouts, by the few conditions and switches that make more of its offsets exact. */
export function variantsOf(type: TypeDef, definitions: Definitions): Variants {
  const isRoot = formatOf(type.path) === type.path;
  const resolve = (answers: Map<string, string>) => {
    const resolver = new Resolver(definitions.types, answers);
    const fields = resolver.fieldsOf(type, (text) => (isRoot ? text.replace(/^_root\./, "") : text));
    return { resolver, fields };
  };
  const layOut = (choices: Choice[]): Variant[] =>
    combinations(choices).map((picks) => {
      const { resolver, fields } = resolve(
        new Map(choices.map(({ subject, options }, at) => [subject, options[picks[at] ?? 0] ?? OTHER])),
      );
      const made = new Map(resolver.made.map((each) => [each.path, each]));
      const present = fields.filter((field) => field !== undefined);
      const placed = placesOf(type, present, (path) => made.get(path) ?? definitions.types.get(path));
      const last = placed.at(-1);
      const isFixed = !last || (last.after === undefined && !isVariable(last.field));
      let next = 0;
      const places = fields.map((field) => field && placed[next++]);
      return {
        picks,
        places,
        sizeBits: isFixed ? (last?.offsetBits ?? 0) + (last?.field.sizeBits ?? 0) : null,
      };
    });

  let choices: Choice[] = [];
  const isOpen =
    type.fields.length <= MAX.fields && type.fields.some(({ offsetBits }) => offsetBits === null);
  for (const [subject, question] of isOpen ? resolve(new Map()).resolver.questions : []) {
    const options = optionsOf(question, type, definitions.enums);
    const fits =
      options.length <= MAX.options && combinations(choices).length * options.length <= MAX.variants;
    if (fits && choices.length < MAX.choices) choices.push({ subject, options });
  }
  let variants = layOut(choices);
  for (const choice of choices.toReversed()) {
    const others = choices.filter((each) => each !== choice);
    const without = layOut(others);
    if (inexactness(without) <= inexactness(variants)) [choices, variants] = [others, without];
  }
  return { choices, variants };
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

/** How many fields follow the first variable one, on average. */
function inexactness(variants: Variant[]): number {
  const counts = variants.map(({ places }) => {
    const first = places.findIndex((place) => place && isVariable(place.field));
    return first < 0 ? 0 : places.length - 1 - first;
  });
  return counts.reduce((a, b) => a + b, 0) / counts.length;
}
