import { anchors } from "../../scripts/model/addresses.js";
import { formatOf } from "../../scripts/model/format.js";
import { findEnum, namesIn } from "../../scripts/model/scope.js";
import { membersOf, type TypeDef } from "../../scripts/model/type.js";
import { code, link, type Phrase } from "./phrase.js";
import type { Reference } from "./reference.js";

/** An expression as code, with links to the fields and enum members that it names. */
export function linkedExpression(expression: string, scope: TypeDef, reference: Reference): Phrase {
  const text = expression.trim();
  const pieces: Phrase[] = [];
  let position = 0;
  const add = (index: number, name: string, href: string | undefined) => {
    if (href === undefined) return;
    pieces.push(text.slice(position, index), link(name, href));
    position = index + name.length;
  };

  for (const { index, text: name, steps } of namesIn(text)) {
    if (steps.length > 1) {
      const found = findEnum(reference.enums, scope, steps.slice(0, -1));
      const member = found?.members.find(({ id }) => id === steps.at(-1));
      if (found && member)
        add(index, name, reference.href(found.path, anchors.member(found.path, member.id)));
      continue;
    }
    // Follows `header.size` for as long as each step has one known type.
    let owner: TypeDef | undefined = scope;
    let at = index;
    for (const step of /^\w+(?:\.\w+)*/.exec(text.slice(index))?.[0].split(".") ?? []) {
      if (!owner) break;
      const field = membersOf(owner).find(({ id }) => id === step);
      if (field) add(at, step, reference.href(owner.path, anchors.field(owner.path, step)));
      const next: string =
        step === "_root" ? formatOf(owner.path) : field?.type.kind === "user" ? field.type.path : "";
      owner = reference.types.get(next);
      at += step.length + 1;
    }
  }
  return code([...pieces, text.slice(position)]);
}
