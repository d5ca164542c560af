import { compareText } from "../../model/problem.js";
import { entriesOf, itemsOf, type YamlNode } from "../../spec/node.js";
import { compilerText } from "../../spec/scalar.js";
import { code, someOf } from "./wording.js";

/** A key that is equal for YAML of equal value, however it is spelled. One item is as good as a list of it. */
export function valueKey(node: YamlNode | undefined): string {
  if (node?.kind === "scalar")
    return node.value === null ? "" : JSON.stringify(compilerText(node.value).trim());
  if (node?.kind !== "map") return itemsOf(node).map(valueKey).join();
  const entries = entriesOf(node).sort(([a], [b]) => compareText(a, b));
  return `{${entries.map(([name, { value }]) => `${JSON.stringify(name)}:${valueKey(value)}`).join()}}`;
}

/** The keys whose values differ between two maps, with both values. */
export function differingKeys(
  old: YamlNode | undefined,
  current: YamlNode | undefined,
  wanted: (key: string) => boolean,
) {
  const [before, after] = [new Map(entriesOf(old)), new Map(entriesOf(current))];
  return [...new Set([...after.keys(), ...before.keys()])]
    .filter(wanted)
    .map((key) => ({
      key,
      from: before.get(key)?.value,
      to: after.get(key)?.value,
      line: after.get(key)?.key.line,
    }))
    .filter(({ from, to }) => valueKey(from) !== valueKey(to));
}

/** Says how `doc`, `doc-ref` and the `-custom` keys of one thing differ; undefined where they do not. */
export function compareNotes(old: YamlNode | undefined, current: YamlNode | undefined): string | undefined {
  const found = differingKeys(old, current, (key) => /^(?:doc$|doc-ref$|-)/.test(key));
  const verb = ({ from, to }: (typeof found)[number]) => (!from ? "added" : to ? "changed" : "removed");
  return someOf(found.map((each) => `${code(each.key)} ${verb(each)}`)) || undefined;
}
