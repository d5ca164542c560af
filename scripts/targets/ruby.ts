import type { Target } from "./target.js";

export const ruby: Target = {
  id: "ruby",
  name: "Ruby",
  grammar: "ruby",
  compiler: { language: "ruby" },
};
