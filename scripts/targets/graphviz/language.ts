import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

export const graphviz: Target = {
  id: "graphviz",
  name: "Graphviz",
  language: "graphviz",
  grammar: "dot",
  isGrammarBlindToCase: true,
  isDiagram: true,
  compiler: { language: "graphviz" },
  naming,
};
