import type { Target } from "./target.js";

export const javascript: Target = {
  id: "javascript",
  name: "JavaScript",
  grammar: "javascript",
  compiler: { language: "javascript" },
};
