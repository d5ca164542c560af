import { eachFile, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Graphviz",
  version: ["dot", "-V"],
  syntax: eachFile("dot", "-Tcanon", "-q"),
  errorLine: /^Error.*/m,
};
