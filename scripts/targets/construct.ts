import { asWritten, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: asWritten,
  type: asWritten,
  enumMember: asWritten,
  reserved: {},
};

export const construct: Target = {
  id: "construct",
  name: "Construct",
  grammar: "python",
  compiler: { language: "construct" },
  naming,
};
