import path from "node:path";
import { fileURLToPath } from "node:url";
import { kstCases } from "./kst.js";

export const EXPRESSIONS = { seed: 1, specs: 10 };
export const SPECS = { seed: 1, specs: 60 };

/** This project's own cases. */
export const ownCases = () => kstCases(fileURLToPath(new URL("../fixtures/values", import.meta.url)));

/** Those, and the cases of the language's test suite where `KSY_CORPUS` names it. */
export function standardCases() {
  const corpus = process.env.KSY_CORPUS;
  return [
    ...ownCases(),
    ...(corpus ? kstCases(path.join(corpus, "language"), [path.join(corpus, "formats")]) : []),
  ];
}
