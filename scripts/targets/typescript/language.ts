import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

export const typescript: Target = {
  id: "typescript",
  name: "TypeScript",
  language: "typescript",
  grammar: "typescript",
  isOwn: true,
  ignores: ["ks-debug"],
  compiler: { language: "typescript" },
  naming,
};
