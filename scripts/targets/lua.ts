import { bracedEscape, type Literals } from "./literals.js";
import { asWritten, upperCamel, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const keywords = words(`
  and break do else elseif end false for function goto if in local nil not or repeat return then true until
  while`);

const modules = words(`
  class coroutine debug enum io kaitaistruct math os package string string_decode string_stream table utf8
  utils zzlib`);

const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  reserved: {
    format: words("KaitaiStream KaitaiStruct"),
    param: words(...keywords, "io parent root self"),
    field: keywords,
    instance: keywords,
    enumMember: keywords,
  },
  isTaken: (name, { role, format }) =>
    role === "param" && name === "is_le" && format.types.some((type) => type.endianSwitch),
  reservedModules: modules,
};

/** A lone CR ends a `--` comment, and the compiler starts a new one only after a line feed. */
const escapeDoc = (text: string) => text.replace(/\r(?!\n)/g, "\n");

/** The compiler writes other characters below U+0100 in octal, which Lua reads as decimal. */
// eslint-disable-next-line no-control-regex
const literals: Literals = { broken: /([^\0-\r\x1b -~\u0100-\uD7FF\uE000-\uFFFF])/u, escape: bracedEscape };

export const lua: Target = {
  id: "lua",
  name: "Lua",
  grammar: "lua",
  compiler: { language: "lua" },
  naming,
  literals,
  escapeDoc,
};
