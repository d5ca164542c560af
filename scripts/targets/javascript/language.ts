import { escapeBlockComment } from "../comments.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

export const javascript: Target = {
  id: "javascript",
  name: "JavaScript",
  language: "javascript",
  grammar: "javascript",
  compiler: { language: "javascript" },
  naming,
  escapeDoc: escapeBlockComment,
};
