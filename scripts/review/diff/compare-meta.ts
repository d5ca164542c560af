import type { Format } from "../../model/format.js";
import type { TypeDef } from "../../model/type.js";
import { child, textsOf, type YamlNode } from "../../spec/node.js";
import { subjects, type ChangeLog } from "./change-log.js";
import { meaningIn } from "./meaning.js";
import { compareNotes, differingKeys, valueKey } from "./notes.js";
import type { Side, Sides } from "./side.js";
import { code, transition } from "./wording.js";

/** These matter only through the fields that they bear on, and are reported there. */
const SEEN_IN_FIELDS = new Set(["id", "imports", "endian", "bit-endian", "encoding", "ks-debug"]);

/** Reports what differs in a type itself: its `meta`, byte-order switch, `to-string` and docs. */
export function compareMeta(sides: Sides, old: TypeDef, current: TypeDef, log: ChangeLog): void {
  const about = subjects.type(current);
  const [before, after] = [sides.old.nodeOf(old.path), sides.current.nodeOf(current.path)];
  const [oldMeta, meta] = [child(before, "meta"), child(after, "meta")];
  const shown = (node: YamlNode | undefined) => node && textsOf(node).join(", ");

  const isDebug = (node: YamlNode | undefined) => valueKey(child(node, "ks-debug")) === '"true"';
  if (isDebug(oldMeta) !== isDebug(meta)) {
    const effect = isDebug(meta)
      ? "on: nothing is read until `_read()` is called"
      : "off: the constructor reads at once";
    log.say(about, "changed", "breaking", `: \`ks-debug\` turned ${effect}`);
  }
  const [oldOrder, order] = [orderSwitch(sides.old, old), orderSwitch(sides.current, current)];
  if (oldOrder && order && oldOrder.key !== order.key)
    log.say(
      about,
      "changed",
      "breaking",
      `: ${transition("the endianness switch", oldOrder.text, order.text)}`,
    );
  const [from, to] = [old.toStringExpression, current.toStringExpression];
  if ((from && meaningIn(sides.old, old)(from)) !== (to && meaningIn(sides.current, current)(to)))
    log.say(about, "changed", "compatible", `: ${transition("`to-string`", from, to)}`);

  const keys = [
    ...differingKeys(oldMeta, meta, (key) => !SEEN_IN_FIELDS.has(key) && key !== "xref"),
    ...differingKeys(child(oldMeta, "xref"), child(meta, "xref"), () => true).map((each) => ({
      ...each,
      key: `xref/${each.key}`,
    })),
  ];
  for (const { key, from: was, to: is, line } of keys)
    log.notes({ ...about, ...(line && { line }) }, transition(code(`meta/${key}`), shown(was), shown(is)));
  log.notes(about, compareNotes(before, after));
}

function orderSwitch(side: Side, type: TypeDef) {
  if (!type.endianSwitch) return undefined;
  const meaning = meaningIn(side, type);
  const { on, cases } = type.endianSwitch;
  return {
    key: JSON.stringify([meaning(on), cases.map(({ value, endian }) => meaning(value) + endian).sort()]),
    text: `${on} {${cases.map(({ value, endian }) => `${value}: ${endian}`).join(", ")}}`,
  };
}

/** Reports the imports that came and went: a parser's users must copy their files too. */
export function compareImports(sides: Sides, old: Format, current: Format, log: ChangeLog): void {
  const about = subjects.format(current.id);
  const before = old.imports.map((id) => sides.old.latestPath("types", id));
  for (const id of current.imports.filter((each) => !before.includes(each)))
    log.say(about, "changed", "compatible", ` now imports ${code(id)}`);
  for (const id of before.filter((each) => !current.imports.includes(each)))
    log.say(about, "changed", "compatible", ` no longer imports ${code(id)}`);
}
