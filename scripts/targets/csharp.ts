import type { Target } from "./target.js";

export const csharp: Target = {
  id: "csharp",
  name: "C#",
  grammar: "csharp",
  compiler: { language: "csharp" },
};
