import { GO_PACKAGE } from "../../targets/go.js";
import type { Target } from "../../targets/target.js";

/** Where a bundle keeps a generated file: beside the example, but for Go, whose package needs a folder. */
export const parserPath = (target: Target, name: string): string =>
  target.compiler.language === "go" ? `${GO_PACKAGE}/${name}` : name;
