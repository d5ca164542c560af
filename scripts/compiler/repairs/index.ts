import { mendConstruct } from "./construct.js";
import { mendGo } from "./go/index.js";
import { mendRuby } from "./ruby.js";
import { mendRust } from "./rust.js";
import { mendTexts } from "./text.js";

let isInstalled = false;

/** Puts the mends into the compiler, once. They act only inside `withMends`. */
export function installMends(): void {
  if (isInstalled) return;
  isInstalled = true;
  for (const install of [mendTexts, mendConstruct, mendGo, mendRuby, mendRust]) install();
}
