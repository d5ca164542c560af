import { driver, interpreted, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Ruby",
  version: ["ruby", "--version"],
  syntax: { batch: (files) => ({ args: ["ruby", "--disable-gems", driver("ruby/syntax.rb"), ...files] }) },
  errorLine: /^.+:\d+:in .*/m,
  runtime: interpreted(
    "gem install kaitai-struct --version 0.11",
    ["ruby"],
    [
      "-rkaitai/struct/struct",
      "-e",
      "exit Gem::Version.new(Kaitai::Struct::VERSION) >= Gem::Version.new('0.11')",
    ],
    "ksy-reader.rb",
  ),
};
