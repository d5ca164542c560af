import { readFileSync } from "node:fs";
import path from "node:path";
import { Eta } from "eta";
import { UsageError } from "../errors.js";
import { packageRoot } from "../paths.js";

const views = path.join(packageRoot, "templates/ci");

/** A value as a YAML string. Templates hand values to commands only through variables, never as their text. */
function quoted(value: unknown): string {
  const text = String(value);
  // Both services expand `$` in values before any shell sees them.
  if (/[$\p{Cc}]/u.test(text))
    throw new UsageError(
      `${JSON.stringify(text)} cannot stand in a workflow; use a name without \`$\` or control characters`,
    );
  return /^[a-z][\w./-]*$/i.test(text) && !/^(?:true|false|yes|no|on|off|null|y|n)$/i.test(text)
    ? text
    : JSON.stringify(text);
}

const eta = new Eta({ views, escapeFunction: quoted, autoTrim: false });

/** Fills in a template. */
export function render(name: string, values: object): string {
  return eta.render(`./${name}.eta`, values);
}

/** A script that workflows run, as it is. */
export const scriptText = (name: string): string => readFileSync(path.join(views, "scripts", name), "utf8");
