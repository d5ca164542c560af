import { Alignment } from "../../../model/alignment.js";
import { alternativesOf, BITS, bitWidth, NOTHING } from "../../../model/first-read.js";
import type { Field, TypeDef } from "../../../model/type.js";
import type { Rule } from "../rule.js";
import { typingOf } from "../typing.js";

export const bitAlignment: Rule = {
  name: "bit-alignment",
  severity: "warning",
  summary: "The official compiler's languages disagree on where a bit field starts.",
  *check(subject) {
    const { typer, members } = typingOf(subject);
    const types = [...typer.definitions.types.values()];
    if (!types.some(({ fields }) => fields.some(({ type }) => bitWidth(type) !== null))) return;
    const { tooEarly, missing, firstReads } = new Alignment(types);

    /** The fields in whose stream a type is read, each with its own type. */
    const usersOf = (inner: TypeDef) =>
      types.flatMap((owner) =>
        owner.fields
          .filter(
            (field) =>
              !field.extent &&
              alternativesOf(field).some((type) => "path" in type && type.path === inner.path),
          )
          .map((field) => ({ owner, field })),
      );

    /** Whether bits may be read next, from the field at `index` on, and then in what follows the type. */
    function bitsFollow(
      owner: TypeDef,
      index: number,
      isAdjacent: boolean,
      seen = new Set<Field>(),
    ): boolean {
      for (const field of owner.fields.slice(index)) {
        const reads = firstReads.ofField(field);
        if (reads & BITS) return true;
        if (isAdjacent && !(reads & NOTHING)) return false;
      }
      return usersOf(owner).some(
        (use) =>
          !seen.has(use.field) &&
          bitsFollow(
            use.owner,
            use.owner.fields.indexOf(use.field) + (use.field.repeat ? 0 : 1),
            isAdjacent,
            seen.add(use.field),
          ),
      );
    }

    for (const { field, scope, path } of members.filter(({ section }) => section === "seq")) {
      if (!tooEarly.has(field) && !missing.has(field)) continue;
      const index = Number(path.at(-1));
      // Conditions may well exclude each other, so that their bits always fill the byte.
      const run = scope.owner.fields.slice(0, index);
      run.splice(0, run.findLastIndex(({ type }) => bitWidth(type) === null) + 1);
      if (run.filter(({ condition }) => condition !== undefined).length > 1) continue;
      // After a bit field of the same type, the official code has dropped the bits already.
      const followsType = ["user", "switch"].includes(scope.owner.fields[index - 1]?.type.kind ?? "");
      if (tooEarly.has(field) && bitsFollow(scope.owner, index, true)) {
        const where =
          firstReads.ofField(field) & BITS
            ? `\`${field.id}\` starts with bits`
            : `\`${field.id}\` reads nothing`;
        yield remark(
          path,
          `where ${where}, Python and Java go on in the same byte, and the others skip to the next`,
        );
      } else if (missing.has(field) && followsType && bitsFollow(scope.owner, index + 1, false))
        yield remark(
          path,
          `Python and Java drop the bits left before \`${field.id}\`, and the others use them later`,
        );
    }
  },
};

const remark = (path: string[], how: string) => ({
  path,
  message: `the official compiler's languages disagree: ${how}`,
  hint: "The repaired parsers all read as Python does. For the others, fill the byte with a bit field, or keep its bits in one run of bit fields.",
});
