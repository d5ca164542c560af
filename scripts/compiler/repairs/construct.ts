import { keywords } from "../../targets/python.js";
import type { Scala } from "../scala.js";
import { mend, repaired } from "./session.js";

const TRANSLATOR = "translators.ConstructTranslator";

/** Construct names its members by strings, so a keyword only needs another kind of access. */
export function mendConstruct(): void {
  mend<[string]>(TRANSLATOR, "doLocalName", (_, original, name) => subscripted(original(name), name));
  mend<[Scala, string]>(TRANSLATOR, "anyField", (_, original, value, name) =>
    subscripted(original(value, name), name),
  );
}

function subscripted(access: string, name: string): string {
  if (!keywords.has(name)) return access;
  const message = `Expressions read \`${name}\` as \`['${name}']\`, as the word is taken in Python.`;
  return repaired({ kind: "reserved-name", message }, `${access.slice(0, -name.length - 1)}['${name}']`);
}
