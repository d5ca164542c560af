import { asWritten, upperCamel, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const keywords = words(`
  abstract as async await become box break const continue crate do dyn else enum extern false final fn for
  if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait
  true try type typeof unsafe unsized use virtual where while yield`);

const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: upperCamel,
  reserved: { param: keywords, field: keywords, instance: keywords },
};

export const rust: Target = {
  id: "rust",
  name: "Rust",
  grammar: "rust",
  compiler: { language: "rust" },
  naming,
};
