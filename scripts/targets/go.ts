import type { Target } from "./target.js";

export const go: Target = {
  id: "go",
  name: "Go",
  grammar: "go",
  compiler: { language: "go" },
};
