import type { Format } from "../../model/format.js";
import type { SpecDocument } from "../../spec/document.js";
import type { YamlNode } from "../../spec/node.js";
import type { Scala } from "./scala.js";

/** One spec as the compiler holds it. */
export interface ParsedSpec {
  id: string;
  /** The ids of the specs that it imports directly. */
  imports: string[];
  document: SpecDocument & { root: YamlNode };
  classSpec: Scala;
}

/** A spec and its imports, type-checked once; every target is generated from this. */
export interface Precompiled {
  /** The spec's own model, then those of all that it imports. */
  formats: [Format, ...Format[]];
  /** In the same order. Only `compiler/` looks inside these and `classSpecs`. */
  specs: [ParsedSpec, ...ParsedSpec[]];
  classSpecs: Scala;
}
