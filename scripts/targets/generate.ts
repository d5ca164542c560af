import type { Precompiled } from "../compiler/bridge/parsed.js";
import { generateParser, type Generated, type GenerateOptions } from "../compiler/generate/parser.js";
import type { Repairs } from "../compiler/generate/session.js";
import type { Parser } from "../model/parser.js";
import type { Target } from "../model/target.js";
import { targets } from "./index.js";

/** A language's `repairs.ts`, or the `generator.ts` of one that the official compiler lacks. */
interface Backend {
  repairs?: Repairs;
  generate?(formats: Precompiled["formats"]): Parser;
}

/** Found by their folder, so that the list of targets loads without the compiler. */
const backends = new Map(
  await Promise.all(
    targets.map(async ({ language, isOwn }) => {
      const backend = (await import(
        /* @vite-ignore */ `./${language}/${isOwn ? "generator" : "repairs"}.js`
      )) as Backend;
      return [language, backend] as const;
    }),
  ),
);

/** Generates one target's code for a spec and all that it imports. */
export function generate(compiled: Precompiled, target: Target, options: GenerateOptions): Generated {
  const backend = backends.get(target.language);
  if (backend?.generate) return { parser: backend.generate(compiled.formats) };
  const generated = generateParser(compiled, target, backend?.repairs ?? {}, options);
  const obstacles = backend?.repairs?.obstacles?.(compiled.formats, options.repairs) ?? [];
  if (generated.parser && obstacles.length > 0) generated.parser.obstacles = obstacles;
  return generated;
}
