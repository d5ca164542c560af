import { driver, interpreted, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Lua",
  version: ["lua", "-v"],
  syntax: { batch: (files) => ({ args: ["lua", driver("lua/syntax.lua"), ...files] }) },
  errorLine: /(?<=^lua: ).*(?:\n\t.*)?/m,
  allowances: { integers: "bits" },
  runtime: interpreted(
    "add its folder to LUA_PATH",
    ["lua"],
    ["-e", 'require("kaitaistruct")'],
    "ksy-reader.lua",
  ),
};
