import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** The packages whose code, fonts or icons are copied into every site. */
const SHIPPED = [
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
  "@panzoom/panzoom",
  "@shikijs/engine-oniguruma",
  "@shikijs/langs",
  "@shikijs/themes",
  "@shikijs/vscode-textmate",
  "comlink",
  "fflate",
  "fastest-levenshtein",
  "kaitai-struct",
  "lucide-static",
  "pagefind",
  "pako",
];

/**
 * Collects their licences, which must travel with each copy, in one file.
 * @param {string} file
 */
export function writeNotices(file) {
  const notices = SHIPPED.map((name) => {
    const folder = `node_modules/${name}`;
    const found = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && /licen[sc]e/i.test(entry.name),
    );
    if (found.length === 0) throw new Error(`${name} has no licence file`);
    const texts = found.map((entry) => readFileSync(`${entry.parentPath}/${entry.name}`, "utf8").trim());
    return [`== ${name} ==`, ...texts].join("\n\n");
  });
  writeFileSync(file, `${notices.join("\n\n\n")}\n`);
}
