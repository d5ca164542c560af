import { lowerCamel, upperCamel, upperSnake, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const keywords = words(`
  abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw
  throws transient true try void volatile while`);

const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: { param: keywords, field: keywords, instance: keywords },
};

export const java: Target = {
  id: "java",
  name: "Java",
  grammar: "java",
  compiler: { language: "java" },
  naming,
};

export const javaWrite: Target = {
  id: "java-write",
  name: "Java (read-write)",
  grammar: "java",
  compiler: { language: "java", readWrite: true },
  naming,
};
