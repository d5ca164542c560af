import type { Format } from "../../model/format.js";
import type { TypeDef } from "../../model/type.js";
import { child, locate, textsOf, type YamlNode } from "../../spec/node.js";
import { compareVersions, declaredVersion, featuresOf } from "../versions.js";
import { CODE, DATA, NOTHING, subjects, type ChangeLog, type Subject } from "./change-log.js";
import { meaningIn } from "./meaning.js";
import { compareNotes, differingKeys, valueKey } from "./notes.js";
import type { Side, Sides } from "./side.js";
import { code, transition } from "./wording.js";

/** These are no docs. Most matter only through the fields that they bear on, and are reported there. */
const NOT_DOCS = new Set(["id", "imports", "endian", "bit-endian", "encoding", "ks-debug", "ks-version"]);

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
    log.say(about, "changed", CODE, `: \`ks-debug\` turned ${effect}`);
  }
  if (before && after) compareVersion(before, after, about, log);
  const [oldOrder, order] = [orderSwitch(sides.old, old), orderSwitch(sides.current, current)];
  if (oldOrder && order && oldOrder.key !== order.key)
    log.say(about, "changed", DATA, `: ${transition("the endianness switch", oldOrder.text, order.text)}`);
  const [from, to] = [old.toStringExpression, current.toStringExpression];
  if ((from && meaningIn(sides.old, old)(from)) !== (to && meaningIn(sides.current, current)(to)))
    log.say(about, "changed", NOTHING, `: ${transition("`to-string`", from, to)}`);

  const keys = [
    ...differingKeys(oldMeta, meta, (key) => !NOT_DOCS.has(key) && key !== "xref"),
    ...differingKeys(child(oldMeta, "xref"), child(meta, "xref"), () => true).map((each) => ({
      ...each,
      key: `xref/${each.key}`,
    })),
  ];
  for (const { key, from: was, to: is, line } of keys)
    log.notes({ ...about, ...(line && { line }) }, transition(code(`meta/${key}`), shown(was), shown(is)));
  log.notes(about, compareNotes(before, after));
}

/** A compiler older than `ks-version` refuses the spec, so whoever builds with one must upgrade. */
function compareVersion(old: YamlNode, current: YamlNode, about: Subject, log: ChangeLog): void {
  const [from, to] = [declaredVersion(old), declaredVersion(current)];
  if (from === to || (from && to && compareVersions(from, to) === 0)) return;
  const isAbove = (version: string) => compareVersions(to ?? "0", version) > 0;
  const isRaised = isAbove(from ?? "0.6");
  const wasNeeded = isRaised && featuresOf(old).some(({ version }) => !isAbove(version));
  const why = wasNeeded ? ", which the spec needed already" : ", so older compilers refuse the spec";
  const text = `: ${transition("`meta/ks-version`", from, to)}${isRaised ? why : ""}`;
  const { line } = locate(current, ["meta", "ks-version"]);
  log.say({ ...about, line }, "changed", isRaised && !wasNeeded ? CODE : NOTHING, text);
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
    log.say(about, "changed", NOTHING, ` now imports ${code(id)}`);
  for (const id of before.filter((each) => !current.imports.includes(each)))
    log.say(about, "changed", NOTHING, ` no longer imports ${code(id)}`);
}
