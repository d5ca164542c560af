import { memberSites } from "../../spec/expression-sites.js";
import { child, entriesOf, type YamlNode } from "../../spec/node.js";
import { typeReferences, valueOf } from "../../spec/outline.js";
import { parseSyntax } from "../bridge/syntax.js";
import { show } from "../bridge/scala.js";

/** The compiler names a case of a switch by its label's syntax tree: `cases/IntNum(42)`. */
export function asCompilerPath(path: string[]): string[] {
  const syntax = path.at(-2) === "cases" ? parseSyntax(path.at(-1) ?? "") : undefined;
  return syntax ? path.with(-1, show(syntax)) : path;
}

/** The reverse of `asCompilerPath`. */
export function asWrittenPath(path: string[], root: YamlNode | undefined): string[] {
  if (path.at(-2) !== "cases") return path;
  const written = entriesOf(child(root, ...path.slice(0, -1))).map(([label]) => path.with(-1, label));
  return written.find((each) => asCompilerPath(each).at(-1) === path.at(-1)) ?? path;
}

/** Some messages of compiler 0.11 come with a path beside the fault. This gives the one of later versions. */
export function correctPath(path: string[], message: string, root: YamlNode | undefined): string[] {
  const exists = (steps: string[]) => child(root, ...steps) !== undefined;
  const holder = path.slice(0, -1);
  const inEndian = path.toSpliced(path.lastIndexOf("meta") + 1, 0, "endian");
  if (path.includes("meta") && !exists(path) && exists(inEndian)) return inEndian;
  if (path.at(-1) === "id" && path.at(-3) === "instances" && !exists(path)) return holder;
  if (path.at(-1) === "type" && path.at(-3) === "cases" && path.at(-4) === "type") return holder;
  if (message.startsWith("duplicate attribute ID") && exists([...path, "id"])) return [...path, "id"];
  if (message.startsWith("tried to resolve non-integer") && exists([...path, "enum"]))
    return [...path, "enum"];
  const ownEnum = valueOf(child(root, ...holder, "enum"));
  if (ownEnum && message.startsWith(`unable to find enum '${ownEnum}'`)) return [...holder, "enum"];

  const node = child(root, ...holder);
  if (path.at(-1) !== "type" || !node) return path;
  const member = { node, path: holder };
  const quoted = [...typeReferences(member), ...memberSites(member)].find(({ text }) =>
    message.startsWith(`parsing expression '${text}' failed`),
  );
  return quoted ? asCompilerPath(quoted.path) : path;
}
