import { repairTexts } from "../../compiler/generate/text.js";
import { formatOf, type Format } from "../../model/format.js";
import { membersOf, partsOf } from "../../model/type.js";
import { rewrite, type Repairs } from "../../compiler/generate/session.js";

const CYCLE = {
  kind: "imports",
  message: "The module marks itself as loaded, since what it requires also requires it.",
};

/** The other formats whose types or enums a format reads. */
function required(format: Format): string[] {
  const types = format.types
    .flatMap(membersOf)
    .filter(({ value }) => value === undefined)
    .flatMap(({ type }) => partsOf(type));
  return types.flatMap((type) =>
    "path" in type && formatOf(type.path) !== format.id ? [formatOf(type.path)] : [],
  );
}

/** `require` loads modules that need each other for ever. Their classes are globals, used only while parsing. */
function finish(text: string, format: Format, formats: Format[]): string {
  if (format.imports.length === 0) return text;
  const reached = new Set(required(format));
  for (const id of reached)
    for (const next of formats.filter((each) => each.id === id).flatMap(required)) reached.add(next);
  if (!reached.has(format.id)) return text;
  return rewrite(
    CYCLE,
    text,
    /^local class = /m,
    (start) => `if ... then package.loaded[...] = true end\n${start}`,
  );
}

export const repairs: Repairs = {
  install() {
    repairTexts("languages.LuaCompiler", { stopsOn: /^\n*$/ });
  },
  finish,
};
