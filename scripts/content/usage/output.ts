import type { Reading } from "../../inspect/reading.js";
import { TreeNode } from "../../inspect/tree/node.js";
import { enumMemberOf } from "../../inspect/tree/caption.js";
import { nameOf } from "../../model/format.js";
import { needsUserCode } from "./features.js";
import { planOf } from "./plan.js";
import { labelOf, type ValueKind } from "./values.js";
import type { UsageInput } from "./view.js";

/** The lines that a parser's example program prints for a file. A value that languages print each in their own way is `…`. */
export function outputOf(input: UsageInput, reading: Reading): string | undefined {
  const { target, parser } = input;
  const { values, features } = planOf(input.formats);
  const { prints = {} } = target;
  if (target.isDiagram || parser.obstacles || needsUserCode(features) || input.repairs === false)
    return undefined;

  const textOf = (kind: ValueKind, node: TreeNode): string | undefined => {
    const { value } = node;
    if (value instanceof Uint8Array && kind === "hex") return Buffer.from(value).toString("hex");
    if (value instanceof Uint8Array || Array.isArray(value)) return String(value.length);
    if (typeof value === "boolean")
      return prints.capitalBooleans ? (value ? "True" : "False") : String(value);
    if (typeof value === "string") return /^[ -~]{0,200}$/.test(value) ? value : undefined;
    if (typeof value !== "number") return undefined;
    // Every language writes a half alike.
    if (kind === "float")
      return Math.abs(value) < 1000 && Math.abs(value % 1) === 0.5 ? String(value) : undefined;
    if (kind !== "enum" || !prints.enums) return String(value);
    const id = enumMemberOf(node)?.id;
    const path = node.place?.member.enum ?? "";
    if (id && prints.enums === "qualified") return `${nameOf(path)}_${id}`;
    return id && (parser.names.enums[path]?.members[id] ?? id);
  };
  const lines = values.map((shown) => {
    const { kind, steps } = shown;
    const node = new TreeNode(reading).follow(steps.map(({ field }) => field.id));
    const text = node.lineage.length === steps.length ? textOf(kind, node) : undefined;
    return `${labelOf(shown)}: ${text ?? "…"}`;
  });
  return lines.length === 0 ? "parsed" : lines.join("\n");
}
