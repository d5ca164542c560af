import { classSpecOf } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { ownerOf, typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { formatOf } from "../../model/format.js";
import type { Field, TypeDef } from "../../model/type.js";
import { COMPILER, TRANSLATOR, typeOf } from "./classes.js";

const note = (message: string) => ({ kind: "code", message });
const HIDDEN = note("A member that is named like a variable of the parser is read through `this`.");
const LAZY = note("`_to_string()` may read instances, though it is `const`.");
const PARENT = note("The parent of a structure of any type is looked up by a function.");
const INCLUDE = {
  kind: "imports",
  message: "A header is included where only an expression names its types.",
};

const VARIABLES = new Map<string, (field: Field) => unknown>([
  ["i", ({ repeat }) => repeat],
  ["io", ({ io }) => io],
  ["on", ({ type }) => type.kind === "switch"],
]);

function isVariable(name: string, owner: TypeDef): boolean {
  const [members, declares] = [typerOf().definitions.membersOf(owner), VARIABLES.get(name)];
  if (declares) return [...members.values()].some(({ field }) => declares(field));
  return name.startsWith("l_") && members.get(name.slice(2))?.field.repeat?.kind === "expr";
}

/** `kstruct` has no `_parent()`. This defines the function that the source file calls for it, if it does. */
export function withParentLookup(source: string): string {
  const name = /\bksy_parent_in_\w+/.exec(source)?.[0];
  if (!name) return source;
  const tests = [...source.matchAll(/^(\S+)::[\w!]+\(.*\) : kaitai::kstruct\(p__io\) \{$/gm)].map(
    ([, type]) => `    if (${type}* known = dynamic_cast<${type}*>(child)) return known->_parent();\n`,
  );
  const lookup = `static kaitai::kstruct* ${name}(kaitai::kstruct* child) {\n${tests.join("")}    return 0;\n}\n`;
  return source.replace(/^(?:#include .*\n)+/m, (includes) => `${includes}\n${lookup}`);
}

/** Lets expressions reach the members and types that they name. */
export function repairScope(): void {
  let isConst = false;
  patch<[Scala], undefined>(COMPILER, "classToString", (_, original, value) => {
    isConst = true;
    try {
      original(value);
    } finally {
      isConst = false;
    }
  });
  patch<[string]>(TRANSLATOR, "doLocalName", (self, original, name) => {
    const [code, owner] = [original(name), ownerOf(self)];
    if (!isConst) return isVariable(name, owner) ? repaired(HIDDEN, `this->${code}`) : code;
    const isLazy = /^_(?:io$|is_null_)/.test(name) || owner.instances.some(({ id }) => id === unmarked(name));
    const type = toArray<string>(get(get(get(self, "provider"), "nowClass"), "name")).at(-1);
    return isLazy ? repaired(LAZY, `const_cast<${type}_t*>(this)->${code}`) : code;
  });
  patch<[Scala, string]>(TRANSLATOR, "anyField", (self, original, subject, name) =>
    name === "_parent" && classOf(typeOf(self, subject)).endsWith("KaitaiStructType")
      ? repaired(PARENT, `ksy_parent_in_${formatOf(ownerOf(self).path)}(${translate(self, subject)})`)
      : original(subject, name),
  );

  const include = (translator: Scala, spec: Scala) => {
    if (!call<boolean>(spec, "isExternal", get(get(translator, "provider"), "nowClass"))) return;
    const [file, includes] = [`${toArray<string>(get(spec, "name"))[0]}.h`, get(translator, "importListHdr")];
    const listed = toArray<string>(get(get(includes, "importList"), "list"));
    if (!listed.includes(`"${file}"`)) call(includes, "addLocal", repaired(INCLUDE, file));
  };
  patch<[Scala, string]>(TRANSLATOR, "doEnumById", (self, original, spec, code) => {
    include(self, spec);
    return original(spec, code);
  });
  patch<[Scala, Scala]>(TRANSLATOR, "doCast", (self, original, value, type) => {
    const spec = classSpecOf(type);
    if (spec) include(self, spec);
    return original(value, type);
  });
}
