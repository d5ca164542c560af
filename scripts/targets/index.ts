import { closest } from "fastest-levenshtein";
import { UsageError } from "../errors.js";
import { construct } from "./construct.js";
import { cpp11, cpp98 } from "./cpp.js";
import { csharp } from "./csharp.js";
import { go } from "./go.js";
import { graphviz } from "./graphviz.js";
import { java, javaWrite } from "./java.js";
import { javascript } from "./javascript.js";
import { lua } from "./lua.js";
import { nim } from "./nim.js";
import { perl } from "./perl.js";
import { php } from "./php.js";
import { python, pythonWrite } from "./python.js";
import { ruby } from "./ruby.js";
import { rust } from "./rust.js";
import type { Target } from "./target.js";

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
