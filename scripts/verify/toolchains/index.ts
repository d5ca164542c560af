import type { Toolchain } from "../toolchain.js";
import { cpp } from "./cpp.js";
import { csharp } from "./csharp.js";
import { go } from "./go.js";
import { graphviz, javascript, lua, perl, php, ruby } from "./interpreters.js";
import { java } from "./java.js";
import { nim } from "./nim.js";
import { construct, python } from "./python.js";
import { rust } from "./rust.js";

/** By the compiler's name for the language. */
export const toolchains: ReadonlyMap<string, Toolchain> = new Map(
  Object.entries({
    cpp_stl: cpp,
    construct,
    csharp,
    go,
    graphviz,
    java,
    javascript,
    lua,
    nim,
    perl,
    php,
    python,
    ruby,
    rust,
  }),
);
