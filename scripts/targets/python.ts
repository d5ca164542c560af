import { asWritten, upperCamel, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const keywords = words(`
  and as assert async await break class continue def del elif else except finally for from global if import
  in is lambda nonlocal not or pass raise return try while with yield`);

const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  reserved: { param: keywords, field: keywords, instance: keywords, enumMember: keywords },
};

export const python: Target = {
  id: "python",
  name: "Python",
  grammar: "python",
  compiler: { language: "python" },
  naming,
};

export const pythonWrite: Target = {
  id: "python-write",
  name: "Python (read-write)",
  grammar: "python",
  compiler: { language: "python", readWrite: true },
  naming,
};
