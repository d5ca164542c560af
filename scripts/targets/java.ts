import type { Target } from "./target.js";

export const java: Target = {
  id: "java",
  name: "Java",
  grammar: "java",
  compiler: { language: "java" },
};

export const javaWrite: Target = {
  id: "java-write",
  name: "Java (read-write)",
  grammar: "java",
  compiler: { language: "java", readWrite: true },
};
