import { asWritten, upperCamel, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const keywords = words(`
  and break do else elseif end false for function goto if in local nil not or repeat return then true until
  while`);

const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  reserved: { param: keywords, field: keywords, instance: keywords, enumMember: keywords },
};

export const lua: Target = {
  id: "lua",
  name: "Lua",
  grammar: "lua",
  compiler: { language: "lua" },
  naming,
};
