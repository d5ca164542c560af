import { keywords, modules } from "./python.js";
import { asWritten, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: asWritten,
  type: asWritten,
  enumMember: asWritten,
  reserved: { format: words("this"), enumMember: words(...keywords, "mro") },
  reservedModules: words(...keywords, ...modules, "binascii construct hashlib importlib pickle re string"),
  // Members are named by strings.
  declares: (name, { field }) => (field ? [] : [name]),
};

export const construct: Target = {
  id: "construct",
  name: "Construct",
  grammar: "python",
  compiler: { language: "construct" },
  naming,
};
