import type { Target } from "./target.js";

export const construct: Target = {
  id: "construct",
  name: "Construct",
  grammar: "python",
  compiler: { language: "construct" },
};
