import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

/** Java decodes `\u` escapes before it looks for comments: a malformed one is an error, and two can end it. */
function escapeDoc(text: string): string {
  const decoded = text.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)).replace("\\", " ") : " ",
  );
  // Old compilers count an escaped backslash when they pair up those that follow it.
  const isSafe = !/\\u|\*\//.test(decoded) && !/\\u+005c/i.test(text);
  return isSafe ? text : text.replace(/\\(?=u)/g, "&#92;").replaceAll("*/", "*&#47;");
}

export const java: Target = {
  id: "java",
  name: "Java",
  language: "java",
  grammar: "java",
  prints: { enums: "name" },
  compiler: { language: "java" },
  naming,
  escapeDoc,
};

export const javaWrite: Target = {
  ...java,
  id: "java-write",
  name: "Java (read-write)",
  compiler: { language: "java", readWrite: true },
};
