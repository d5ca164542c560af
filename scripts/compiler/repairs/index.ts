import type { Format } from "../../model/format.js";
import { mendConstruct } from "./construct.js";
import { mendCpp } from "./cpp.js";
import { mendCSharp } from "./csharp/index.js";
import { finishGo, mendGo } from "./go/index.js";
import { mendJava } from "./java.js";
import { finishLua } from "./lua.js";
import { finishPerl } from "./perl.js";
import { mendRuby } from "./ruby.js";
import { finishRust, mendRust } from "./rust/index.js";
import { mendTexts } from "./text.js";
import { mendTypeNames } from "./type-names.js";

const MENDS = [
  mendTexts,
  mendTypeNames,
  mendConstruct,
  mendCpp,
  mendCSharp,
  mendGo,
  mendJava,
  mendRuby,
  mendRust,
];

let isInstalled = false;

/** Puts the mends into the compiler, once. They act only inside `withMends`. */
export function installMends(): void {
  if (isInstalled) return;
  isInstalled = true;
  for (const install of MENDS) install();
}

/** The last changes to a generated file, by the compiler's name of the language. */
export const FINISHES = new Map<string, (text: string, format: Format, formats: Format[]) => string>([
  ["go", finishGo],
  ["lua", finishLua],
  ["perl", finishPerl],
  ["rust", finishRust],
]);
