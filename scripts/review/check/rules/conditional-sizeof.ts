import type { DataType, Field } from "../../../model/type.js";
import type { Scope, Typed } from "../../../model/typing/typed.js";
import type { Typer } from "../../../model/typing/typer.js";
import type { Rule } from "../rule.js";
import { typedParts, typingOf } from "../typing.js";

export const conditionalSizeof: Rule = {
  name: "conditional-sizeof",
  severity: "warning",
  summary: "`_sizeof` or `sizeof` counts a field that may be absent.",
  *check(subject) {
    const { typer, sites } = typingOf(subject);
    for (const { path, typed, scope } of sites.filter(({ text }) => text.includes("sizeof"))) {
      for (const part of typedParts(typed)) {
        const optional = optionalIn(measuredBy(part, scope, typer), typer, new Set());
        if (!optional) continue;
        yield {
          path,
          message: `this size counts \`${optional.id}\` even where its \`if\` leaves it out`,
          hint: "The size is a constant. Compute it from the condition, or from `_io.pos` before and after.",
        };
      }
    }
  },
};

const pathOf = (type: DataType) => (type.kind === "user" ? type.path : undefined);

/** The path of the type whose fields an expression adds up. */
function measuredBy(
  { expression, operands: [value] }: Typed,
  { owner }: Scope,
  typer: Typer,
): string | undefined {
  if (expression.kind === "sizeof" || expression.kind === "bitsizeof")
    return pathOf(typer.definitions.dataType(owner, expression.type));
  if (!("name" in expression) || expression.name !== "_sizeof") return undefined;
  if (!value) return owner.path;
  return value.type.kind === "user" && !value.member?.field.extent ? value.type.path : undefined;
}

function optionalIn(path: string | undefined, typer: Typer, seen: Set<string>): Field | undefined {
  if (path === undefined || seen.has(path)) return undefined;
  seen.add(path);
  for (const field of typer.definitions.types.get(path)?.fields ?? []) {
    if (field.condition !== undefined && field.sizeBits !== 0) return field;
    const inner = field.extent ? undefined : optionalIn(pathOf(field.type), typer, seen);
    if (inner) return inner;
  }
  return undefined;
}
