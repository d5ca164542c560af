import type { Target } from "./target.js";

export const lua: Target = {
  id: "lua",
  name: "Lua",
  grammar: "lua",
  compiler: { language: "lua" },
};
