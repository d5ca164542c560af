import type { Format } from "../../model/format.js";
import { membersOf, partsOf, type Field } from "../../model/type.js";
import type { Target } from "../../model/target.js";
import { Refusal } from "../diagnostics/failure.js";

/**
 * A custom `process` and an opaque type name code that the user supplies, and the compiler pastes those names
 * as they are. Throws a `Refusal` where one is no plain name, or would call the language's own library.
 */
export function refuseForeignCode(format: Format, { naming }: Target): void {
  for (const field of format.types.flatMap(membersOf)) {
    for (const { what, names } of foreignNames(field)) {
      if (!names.every((name) => /^[A-Za-z]\w*$/.test(name)))
        throw new Refusal(
          `${what} is not a name`,
          "Use only letters, digits and `_` in each part.",
          field.line,
        );
      if (naming.isLibrary?.(names))
        throw new Refusal(`${what} has a name that belongs to the language itself`, "Rename it.", field.line);
    }
  }
}

function foreignNames({ process, type }: Field): { what: string; names: string[] }[] {
  const opaque = partsOf(type).flatMap((part) => (part.kind === "user" && part.opaque ? [part.path] : []));
  const found = opaque.map((path) => ({ what: `the opaque type \`${path}\``, names: path.split("::") }));
  const routine = process?.replace(/\(.*/s, "");
  if (routine === undefined || /^(zlib$|(xor|rol|ror)\()/.test(process ?? "")) return found;
  return [...found, { what: `the \`process\` routine \`${routine}\``, names: routine.split(".") }];
}
