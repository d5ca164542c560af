import type { Target } from "./target.js";

export const nim: Target = {
  id: "nim",
  name: "Nim",
  grammar: "nim",
  compiler: { language: "nim" },
};
