import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import type { Format } from "../../model/format.js";
import { upperCamel } from "../../model/naming.js";

const TEXT = String.raw`"(?:\\.|[^"\\\n])*"|/\*[^]*?\*/|//.*`;
const FULL_NAME_OR_TEXT = new RegExp(
  String.raw`${TEXT}|^import .*|(?<![.\w])((?:java|io\.kaitai)(?:\.[a-z]+)+)\.([A-Z]\w*)`,
  "gm",
);

/** Repairs name the library's classes in full. They are imported where the spec has no type of that name. */
function withImports(text: string, formats: Format[]): string {
  const taken = new Set(
    formats
      .flatMap(({ types, enums }) => [...types, ...enums])
      .map(({ path }) => upperCamel(path.replace(/.*:/, ""))),
  );
  const imports = new Set<string>();
  const shortened = text.replace(FULL_NAME_OR_TEXT, (match, home: string | undefined, name: string) => {
    if (!home || taken.has(name)) return match;
    if (home !== "java.lang" && !text.includes(`\nimport ${match};`)) imports.add(`import ${match};\n`);
    return name;
  });
  return shortened.replace(/(?:^import .*\n)+/m, (official) => official + [...imports].join(""));
}

/** Helpers go last in the top-level class, where its nested classes reach them. */
export function finish(text: string, _: Format, formats: Format[]): string {
  const helpers = helpersIn(text.replace(new RegExp(TEXT, "g"), ""), "java");
  const block = `// ${HELPERS_NOTICE}\n${helpers.join("\n\n")}`.replace(/^(?=.)/gm, "    ");
  return withImports(helpers.length > 0 ? text.replace(/\}\n$/, () => `\n${block}\n}\n`) : text, formats);
}
