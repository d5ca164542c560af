import { FirstReads, NOTHING } from "../../../model/first-read.js";
import type { Field } from "../../../model/type.js";
import type { Rule } from "../rule.js";
import { typingOf } from "../typing.js";

const bare = (expression = "") => expression.replace(/[\s()]/g, "");

export const readAfterEnd: Rule = {
  name: "read-after-end",
  severity: "warning",
  summary: "A field follows one that reads to the end of the stream.",
  *check(subject) {
    const { typer, members } = typingOf(subject);
    const reads = new FirstReads([...typer.definitions.types.values()]);
    const known = new Map<Field, boolean>();

    /** Whether nothing is left after a field that is present. */
    function takesRest(field: Field): boolean {
      const { type, extent, repeat } = field;
      if (repeat)
        return repeat.kind === "eos" || (repeat.kind === "until" && bare(repeat.condition) === "_io.eof");
      if (extent && type.kind !== "switch")
        return extent.toEnd === true || bare(extent.size) === "_io.size-_io.pos";
      const cases = type.kind === "switch" ? type.cases : [{ value: "_", type }];
      // `size-eos` does not apply to a case that is a number.
      if (extent)
        return (
          extent.toEnd === true && cases.every((each) => ["user", "string", "bytes"].includes(each.type.kind))
        );
      if (!known.has(field)) {
        known.set(field, false); // Ends a cycle.
        const inner = cases.map(
          (each) => (each.type.kind === "user" && reads.types.get(each.type.path)?.fields) || [],
        );
        const ends = inner.every((fields) => fields.some((each) => !each.condition && takesRest(each)));
        known.set(field, ends && cases.some(({ value }) => value === "_"));
      }
      return known.get(field) === true;
    }

    let ends: Field[] = [];
    for (const { field, path } of members.filter(({ section }) => section === "seq")) {
      if (path.at(-1) === "0") ends = [];
      const end = ends.find(({ condition }) => condition === undefined || condition === field.condition);
      if (end && reads.ofField(field) !== NOTHING && field.extent?.fixedBytes !== 0) {
        yield {
          path,
          message: `nothing is left for \`${field.id}\`, as \`${end.id}\` reads to the end of the stream`,
          hint: `Give \`${end.id}\` a size that leaves room, such as \`_io.size - _io.pos - 4\`.`,
        };
        ends = [];
      } else if (takesRest(field)) ends.push(field);
    }
  },
};
