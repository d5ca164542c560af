import type { Format } from "../../model/format.js";
import { chooseChange } from "./change.js";
import { featuresOf } from "./features.js";
import { chooseArguments } from "../../model/arguments.js";
import { chooseValues, reachableFields } from "./values.js";

/** A format's model, then those of all that it imports. */
export type Formats = readonly [Format, ...Format[]];

export type Plan = ReturnType<typeof makePlan>;

const plans = new WeakMap<Format, Plan>();

/** What a format's examples do. It is the same in every language, and worked out once for all of them. */
export function planOf(formats: Formats): Plan {
  const plan = plans.get(formats[0]) ?? makePlan(formats);
  plans.set(formats[0], plan);
  return plan;
}

function makePlan(formats: Formats) {
  const types = formats.flatMap((format) => format.types);
  const enums = formats.flatMap((format) => format.enums);
  const [root] = types;
  if (!root) throw new Error(`${formats[0].id} has no top-level type`);
  const reachable = reachableFields(root, new Map(types.map((type) => [type.path, type])));
  return {
    root,
    values: chooseValues(reachable),
    change: chooseChange(reachable, types),
    params: chooseArguments(root, enums),
    features: featuresOf(formats),
  };
}
