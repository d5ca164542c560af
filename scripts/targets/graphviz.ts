import { asWritten, upperCamel, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = { member: asWritten, type: upperCamel, enumMember: asWritten, declares: () => [] };

export const graphviz: Target = {
  id: "graphviz",
  name: "Graphviz",
  grammar: "dot",
  compiler: { language: "graphviz" },
  naming,
};
