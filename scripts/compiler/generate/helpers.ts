import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { memoize } from "../../memoize.js";
import { packageRoot } from "../../paths.js";

/** What the comment above a file's helpers says. */
export const HELPERS_NOTICE = "Helpers added by ksy-gallery. They are in the public domain (CC0-1.0).";

/** A language's helpers by name. Each is a file of `templates/<language>/helpers`, named as code calls it. */
const helpersOf = memoize((language) => {
  const folder = path.join(packageRoot, "templates", language, "helpers");
  const files = readdirSync(folder).sort();
  const texts = new Map(
    files.map((file) => [path.parse(file).name, readFileSync(path.join(folder, file), "utf8")]),
  );
  return { texts, names: new RegExp(String.raw`\b(?:${[...texts.keys()].join("|")})\b`, "g") };
});

/** The code of the helpers that a generated file names, each after those that it needs. */
export function helpersIn(code: string, language: string): string[] {
  const { texts, names } = helpersOf(language);
  const [seen, found] = [new Set<string>(), new Array<string>()];
  const visit = (text: string) => {
    for (const name of text.match(names) ?? []) {
      if (seen.has(name)) continue;
      seen.add(name);
      const helper = texts.get(name) ?? "";
      visit(helper);
      found.push(helper.replaceAll("\r", "").trimEnd());
    }
  };
  visit(code);
  return found;
}
