import type { Target } from "./target.js";

export const php: Target = {
  id: "php",
  name: "PHP",
  grammar: "php",
  compiler: { language: "php" },
};
