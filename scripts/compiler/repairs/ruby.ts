import { keywords } from "../../targets/ruby.js";
import { call, get } from "../scala.js";
import { mend, repaired, repairedTarget } from "./session.js";

/** In Ruby a member is read by its bare name, which must not be a keyword or another method. */
export function mendRuby(): void {
  mend<[string]>("translators.RubyTranslator", "doLocalName", (self, original, name) => {
    // Diagrams borrow this translator.
    if (repairedTarget()?.id !== "ruby" || name.startsWith("_")) return original(name);
    // The compiler checks no name in `to-string`, `valid` or `process`, where `exit` would call `Kernel#exit`.
    const provider = get(self, "provider");
    call(provider, "resolveMember", get(provider, "nowClass"), name);
    if (!keywords.has(name)) return original(name);
    const message = `Expressions read \`${name}\` as \`self.${name}\`, as the word is taken in Ruby.`;
    return repaired({ kind: "reserved-name", message }, `self.${name}`);
  });
}
