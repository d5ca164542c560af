import { closest } from "fastest-levenshtein";
import { UsageError } from "../errors.js";
import { construct } from "./construct/language.js";
import { cpp11, cpp98 } from "./cpp/language.js";
import { csharp } from "./csharp/language.js";
import { go } from "./go/language.js";
import { graphviz } from "./graphviz/language.js";
import { java, javaWrite } from "./java/language.js";
import { javascript } from "./javascript/language.js";
import { lua } from "./lua/language.js";
import { nim } from "./nim/language.js";
import { perl } from "./perl/language.js";
import { php } from "./php/language.js";
import { python, pythonWrite } from "./python/language.js";
import { ruby } from "./ruby/language.js";
import { rust } from "./rust/language.js";
import { typescript } from "./typescript/language.js";
import type { Target } from "../model/target.js";

/** Every target, in the order that pages list them. */
export const targets: readonly Target[] = [
  cpp11,
  cpp98,
  csharp,
  go,
  java,
  javaWrite,
  javascript,
  lua,
  nim,
  perl,
  php,
  python,
  pythonWrite,
  ruby,
  rust,
  typescript,
  construct,
  graphviz,
];

export const targetIds = targets.map((target) => target.id);

/** The target of an id that a user gave. */
export function targetById(id: string): Target {
  const target = targets.find((candidate) => candidate.id === id);
  if (target) return target;
  const nearest = closest(id, targetIds);
  throw new UsageError(
    `unknown target "${id}" (did you mean ${nearest}?); the targets are ${targetIds.join(", ")}`,
  );
}
