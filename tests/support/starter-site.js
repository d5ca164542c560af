import { projectRoot } from "./project.js";
import { sharedSite } from "./shared-site.js";

/** `formats/`, built once per test run: `{ out, cacheDir, stdout, stderr }`. Leave `out` as it is. */
export const starterSite = () =>
  sharedSite("starter", projectRoot, "formats", "--samples", "formats/samples");
