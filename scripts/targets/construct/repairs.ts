import { withEncoding } from "../../compiler/generate/text.js";
import { keywords } from "../python/naming.js";
import type { Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired, type Repairs } from "../../compiler/generate/session.js";

const TRANSLATOR = "translators.ConstructTranslator";

/** Construct names its members by strings, so a keyword only needs another kind of access. */
function install(): void {
  patch<[Scala]>("ConstructClassCompiler", "typeToStr", (_, original, type) =>
    withEncoding(
      type,
      /['\\\r\n\0]/g,
      (code) => `\\x${code.toString(16).padStart(2, "0")}`,
      () => original(type),
    ),
  );
  patch<[string]>(TRANSLATOR, "doLocalName", (_, original, name) => subscripted(original(name), name));
  patch<[Scala, string]>(TRANSLATOR, "anyField", (_, original, value, name) =>
    subscripted(original(value, name), name),
  );
}

function subscripted(access: string, name: string): string {
  if (!keywords.has(name)) return access;
  const message = `Expressions read \`${name}\` as \`['${name}']\`, as the word is taken in Python.`;
  return repaired({ kind: "reserved-name", message }, `${access.slice(0, -name.length - 1)}['${name}']`);
}

export const repairs: Repairs = { install };
