import { repairTexts } from "../../compiler/generate/text.js";
import { keywords } from "./naming.js";
import { call, get } from "../../compiler/bridge/scala.js";
import { patch, repaired, type Repairs } from "../../compiler/generate/session.js";

/** In Ruby a member is read by its bare name, which must not be a keyword or another method. */
function install(): void {
  repairTexts("languages.RubyCompiler");
  patch<[string]>("translators.RubyTranslator", "doLocalName", (self, original, name) => {
    if (name.startsWith("_")) return original(name);
    // The compiler checks no name in `to-string`, `valid` or `process`, where `exit` would call `Kernel#exit`.
    const provider = get(self, "provider");
    call(provider, "resolveMember", get(provider, "nowClass"), name);
    if (!keywords.has(name)) return original(name);
    const message = `Expressions read \`${name}\` as \`self.${name}\`, as the word is taken in Ruby.`;
    return repaired({ kind: "reserved-name", message }, `self.${name}`);
  });
}

export const repairs: Repairs = { install };
