import type { ScalarValue, YamlNode } from "../../spec/node.js";
import { compilerText } from "../../spec/scalar.js";
import { toList, toLong, toMap } from "./scala.js";

/** Converts YAML to the values that the JVM compiler's own reader would hand over. */
export function toCompilerInput(node: YamlNode): unknown {
  if (node.kind === "scalar") return scalarInput(node.value);
  if (node.kind === "list") return toList(node.items.map(toCompilerInput));
  return toMap(
    Array.from(node.entries.values(), ({ key, value }) => [
      scalarInput(key.value),
      valueInput(key.text, value),
    ]),
  );
}

/** These keys take one value in place of a list, but the compiler crashes unless it is text. */
const LIST_KEYS = new Set(["doc-ref", "any-of"]);

function valueInput(key: string, value: YamlNode): unknown {
  const input = toCompilerInput(value);
  return LIST_KEYS.has(key) && value.kind !== "list" ? toList([input]) : input;
}

function scalarInput(value: ScalarValue): unknown {
  // Scala.js cannot tell the Double 1.0 from the Int 1; the compiler only ever takes a float's text.
  if (typeof value === "number") return compilerText(value);
  if (typeof value !== "bigint") return value;
  if (BigInt.asIntN(32, value) === value) return Number(value);
  return BigInt.asIntN(64, value) === value ? toLong(value) : String(value);
}
