import { child, entriesOf, type YamlNode } from "../../../spec/node.js";
import { namedIn, type TypeNode } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

export const booleanName: Rule = {
  name: "boolean-name",
  severity: "warning",
  summary: "YAML reads the name `on`, `off`, `yes` or `no` as a boolean.",
  *check({ types }) {
    for (const type of types) {
      for (const [path, name] of namesOf(type)) {
        if (name?.kind !== "scalar" || typeof name.value !== "boolean") continue;
        if (name.text.toLowerCase() === String(name.value)) continue;
        yield {
          path,
          message: `YAML reads \`${name.text}\` as a boolean, so the name becomes \`${name.value}\``,
          hint: `Put it in quotes: '${name.text.toLowerCase()}'.`,
        };
      }
    }
  },
};

function* namesOf(type: TypeNode): Generator<[string[], YamlNode | undefined]> {
  yield [[...type.path, "meta", "id"], child(type.node, "meta", "id")];
  for (const { node, idPath } of type.members) yield [idPath, child(node, "id")];
  for (const section of ["instances", "types", "enums"])
    for (const [name, { key }] of entriesOf(child(type.node, section)))
      yield [[...type.path, section, name], key];
  for (const { node, path } of namedIn(type, "enums"))
    for (const [number, { value }] of entriesOf(node))
      yield value.kind === "map" ? [[...path, number, "id"], child(value, "id")] : [[...path, number], value];
}
