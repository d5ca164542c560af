import { keywords, modules } from "../python/naming.js";
import { asWritten, words, type Naming } from "../../model/naming.js";

export const naming: Naming = {
  member: asWritten,
  type: asWritten,
  enumMember: asWritten,
  reserved: { format: words("this"), enumMember: words(...keywords, "mro") },
  reservedModules: words(...keywords, ...modules, "binascii construct hashlib importlib pickle re string"),
  // Members are named by strings.
  declares: (name, { field }) => (field ? [] : [name]),
};
