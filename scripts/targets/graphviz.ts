import type { Target } from "./target.js";

export const graphviz: Target = {
  id: "graphviz",
  name: "Graphviz",
  grammar: "dot",
  compiler: { language: "graphviz" },
};
