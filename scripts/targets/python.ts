import type { Target } from "./target.js";

export const python: Target = {
  id: "python",
  name: "Python",
  grammar: "python",
  compiler: { language: "python" },
};

export const pythonWrite: Target = {
  id: "python-write",
  name: "Python (read-write)",
  grammar: "python",
  compiler: { language: "python", readWrite: true },
};
