import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

export const construct: Target = {
  id: "construct",
  name: "Construct",
  language: "construct",
  grammar: "python",
  prints: { capitalBooleans: true, enums: "name" },
  isPartial: true,
  ignores: ["process-routines", "ks-debug"],
  compiler: { language: "construct" },
  naming,
};
