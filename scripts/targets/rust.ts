import type { Target } from "./target.js";

export const rust: Target = {
  id: "rust",
  name: "Rust",
  grammar: "rust",
  compiler: { language: "rust" },
};
