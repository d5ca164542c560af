import { unmarked } from "../../compiler/bridge/syntax.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repaired } from "../../compiler/generate/session.js";
import type { Format } from "../../model/format.js";
import type { SourceFile } from "../../model/parser.js";
import { withNamesFirst } from "./header.js";
import { looksAhead, tangledWith } from "./order.js";
import { withParentLookup } from "./scope.js";

const ORDER = {
  kind: "code",
  message: "Nested types and enums are declared first, in base classes, so that any type can name any other.",
};

/** Several parsers may meet in one file, so each helper has a guard. It is named after its last definition. */
function guarded(helper: string): string {
  const name = [...helper.matchAll(/^(?:class|template|inline)\b.*?\b(ksy_\w+)/gm)].at(-1)?.[1];
  const guard = `${name?.toUpperCase()}_H_`;
  return `#ifndef ${guard}\n#define ${guard}\n${helper}\n#endif\n`;
}

/** The header gets the helpers of both files. */
export function finish(text: string, format: Format, formats: Format[], files: SourceFile[]): string {
  if (!files.some((file) => file.text === text && file.name.endsWith(".h"))) return withParentLookup(text);
  const tangled = tangledWith(format, formats).map(({ id }) => `${id}_t`);
  const header =
    tangled.length > 0 || looksAhead(format)
      ? repaired(
          ORDER,
          withNamesFirst(text, (name) => tangled.includes(unmarked(name))),
        )
      : text;
  const helpers = helpersIn(files.map((file) => file.text).join(""), "cpp").map(guarded);
  if (helpers.length === 0) return header;
  return header.replace(
    /^#error .*\n#endif\n/m,
    (check) => `${check}\n// ${HELPERS_NOTICE}\n${helpers.join("\n")}`,
  );
}
