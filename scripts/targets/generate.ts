import type { Precompiled } from "../compiler/bridge/parsed.js";
import { generateParser, type Generated, type GenerateOptions } from "../compiler/generate/parser.js";
import type { Repairs } from "../compiler/generate/session.js";
import type { Target } from "../model/target.js";
import { targets } from "./index.js";

/** Found by their folder, so that the list of targets loads without the compiler. */
const repairsByLanguage = new Map(
  await Promise.all(
    targets.map(async ({ language }) => {
      const module = (await import(/* @vite-ignore */ `./${language}/repairs.js`)) as { repairs: Repairs };
      return [language, module.repairs] as const;
    }),
  ),
);

/** Generates one target's code for a spec and all that it imports. */
export const generate = (compiled: Precompiled, target: Target, options: GenerateOptions): Generated =>
  generateParser(compiled, target, repairsByLanguage.get(target.language) ?? {}, options);
