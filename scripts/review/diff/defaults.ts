import { child, locate, textOf } from "../../spec/node.js";
import { isSameSetting, type Aspect, type DefaultKey } from "./aspects.js";
import { parentOf, type Side } from "./side.js";

/** A default in force for a type. `declaredIn` is a type's path; undefined where the language's own applies. */
export interface Default {
  value: string | undefined;
  declaredIn?: string;
  line?: number;
}

export const DEFAULT_NAMES: Record<DefaultKey, string> = {
  endian: "default endianness",
  "bit-endian": "default bit endianness",
  encoding: "default encoding",
};

/** Finds the nearest `meta` around a type that sets a key. */
export function defaultFor(side: Side, type: string, key: DefaultKey): Default {
  for (let path = type; path !== ""; path = parentOf(path)) {
    const owner = side.nodeOf(path);
    const node = child(owner, "meta", key);
    if (owner && node)
      return { value: textOf(node) ?? "dynamic", declaredIn: path, line: locate(owner, ["meta", key]).line };
  }
  return { value: key === "bit-endian" ? "be" : undefined };
}

/** Whether an aspect has the default's value. */
export const followsDefault = ({ setting }: Aspect, { value }: Default): boolean =>
  setting !== undefined && isSameSetting(setting.value, value);
