import { corpus } from "./project.js";
import { sharedSite } from "./shared-site.js";

export const corpusArgs = ["formats", "--samples", "samples"];

/** The corpus, built once per test run: `{ out, cacheDir, stdout, stderr }`. Leave `out` as it is. */
export const corpusSite = () => sharedSite("corpus", corpus, ...corpusArgs);
