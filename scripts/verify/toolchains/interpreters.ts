import { createRequire } from "node:module";
import path from "node:path";
import { driver, eachFile, interpreted, type Toolchain } from "../toolchain.js";

export const javascript: Toolchain = {
  name: "Node.js",
  version: [process.execPath, "--version"],
  syntax: { batch: (files) => ({ args: [process.execPath, driver("syntax.cjs"), ...files] }) },
  errorLine: /^\w*Error\b.*/m,
  runtime: {
    hint: "reinstall ksy-gallery, which depends on it",
    async find() {
      const runtime = path.dirname(createRequire(import.meta.url).resolve("kaitai-struct"));
      const env = { NODE_PATH: path.dirname(runtime) };
      return { example: ({ example }) => ({ args: [process.execPath, example], env }) };
    },
  },
};

export const lua: Toolchain = {
  name: "Lua",
  version: ["lua", "-v"],
  syntax: { batch: (files) => ({ args: ["lua", driver("syntax.lua"), ...files] }) },
  errorLine: /(?<=^lua: ).*(?:\n\t.*)?/m,
  runtime: interpreted("add its folder to LUA_PATH", ["lua"], ["-e", 'require("kaitaistruct")']),
};

export const perl: Toolchain = {
  name: "Perl",
  version: ["perl", "-e", "print $^V"],
  syntax: eachFile("perl", `-I${driver("")}`, "-MNoImports", "-c"),
  syntaxRunsCode: true,
  errorLine: /^(?!Use of|Argument|Subroutine|"my").+ at .+ line \d+.*/m,
  runtime: interpreted(
    "add its lib folder to PERL5LIB",
    ["perl", "-I."],
    ["-e", "use IO::KaitaiStruct 0.011"],
  ),
};

export const php: Toolchain = {
  name: "PHP",
  version: ["php", "--version"],
  syntax: eachFile("php", "-n", "-l"),
  errorLine: /(?:Fatal|Parse) error:.*/,
  runtime: interpreted(
    "add its lib folder to PHP's include_path",
    ["php", "-d", "display_errors=stderr"],
    ["-r", "require 'Kaitai/Struct/Stream.php';"],
  ),
};

export const ruby: Toolchain = {
  name: "Ruby",
  version: ["ruby", "--version"],
  syntax: { batch: (files) => ({ args: ["ruby", "--disable-gems", driver("syntax.rb"), ...files] }) },
  errorLine: /^.+:\d+:in .*/m,
  runtime: interpreted(
    "gem install kaitai-struct --version 0.11",
    ["ruby"],
    [
      "-rkaitai/struct/struct",
      "-e",
      "exit Gem::Version.new(Kaitai::Struct::VERSION) >= Gem::Version.new('0.11')",
    ],
  ),
};

export const graphviz: Toolchain = {
  name: "Graphviz",
  version: ["dot", "-V"],
  syntax: eachFile("dot", "-Tcanon", "-q"),
  errorLine: /^Error.*/m,
};
