import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** Every site has these, so they cannot be anyone else's. */
const ALWAYS_WRITTEN = new Set(["-", ".nojekyll", "index.html", "xref.html", "404.html", "formats.json"]);

/** Whether a top-level entry of a site whose marker is damaged is surely this tool's. */
export function looksOwn(site: string, name: string): boolean {
  if (ALWAYS_WRITTEN.has(name)) return true;
  if (name === "sitemap.xml") return isOwnSitemap(path.join(site, name));
  return ["index.html", "ksy.html", `${name}.ksy`].every((file) => existsSync(path.join(site, name, file)));
}

/** It has nothing but bare addresses, and starts with the same three as ours. */
function isOwnSitemap(file: string): boolean {
  try {
    const entries = readFileSync(file, "utf8").split("\n").slice(2, -2);
    const addresses = entries.map((line) => /^<url><loc>([^<]+)<\/loc><\/url>$/.exec(line)?.[1]);
    const [home, xref, inspect] = addresses;
    return xref === `${home}xref.html` && inspect === `${home}-/inspect/` && addresses.every(Boolean);
  } catch {
    return false;
  }
}
