import { pythonWith } from "../python/toolchain.js";

export const toolchain = pythonWith("pip install construct", "import construct");
