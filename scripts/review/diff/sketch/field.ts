import { argumentsOf, expressionText } from "../../../compiler/describe/data-type.js";
import { defined, describeValidation } from "../../../compiler/describe/field.js";
import { resolveName } from "../../../model/scope.js";
import type { ByteOrder, DataType, Extent, Field, Repeat } from "../../../model/type.js";
import { readDescription } from "../../../spec/info.js";
import { child, entriesOf, itemsOf, type YamlNode } from "../../../spec/node.js";
import { valueOf, type MemberNode, type TypeNode } from "../../../spec/outline.js";

/** The paths of all types and enums. */
export type Defined = Record<"types" | "enums", Set<string>>;

/** A field, instance or param as it is written, whatever is wrong with it. */
export function sketchField(member: MemberNode, owner: TypeNode, line: number, paths: Defined): Field {
  const { node, id = `_unnamed${member.path.at(-1)}` } = member;
  const text = (key: string) => expressionText(child(node, key));
  const contents = child(node, "contents") && itemsOf(child(node, "contents")).map(hexOf).join("");
  const [value, enumName] = [text("value"), text("enum")];
  const base: DataType = value ? { kind: "any" } : sketchType(child(node, "type"), node, owner, paths);
  const path = enumName && (resolveName(paths.enums, owner.name, enumName) ?? enumName);
  return {
    id,
    type: path ? { kind: "enum", path, base } : base,
    offsetBits: null,
    sizeBits: null,
    ...readDescription(node, line),
    ...defined({ condition: text("if"), process: text("process"), parent: text("parent") }),
    ...defined({ pos: text("pos"), io: text("io"), value, contents, repeat: sketchRepeat(node) }),
    ...defined({ extent: sketchExtent(node, contents), valid: describeValidation(child(node, "valid")) }),
  };
}

function hexOf(item: YamlNode): string {
  const text = valueOf(item) ?? "";
  return (/^(\d+|0x[\da-f]+)$/i.test(text) ? Buffer.of(Number(text)) : Buffer.from(text)).toString("hex");
}

const numberOf = (text = "") => (/^(\d{1,12}|0x[\da-f]{1,10})$/i.test(text) ? Number(text) : undefined);

function sketchType(node: YamlNode | undefined, member: YamlNode, owner: TypeNode, paths: Defined): DataType {
  if (node?.kind === "map") {
    const cases = entriesOf(child(node, "cases")).map(([name, { key, value }]) => ({
      value: expressionText(key) ?? name,
      type: sketchType(value, member, owner, paths),
    }));
    return { kind: "switch", on: expressionText(child(node, "switch-on")) ?? "", cases };
  }
  const text = valueOf(node)?.trim();
  if (text === undefined) return { kind: "bytes" };
  if (/^strz?$/.test(text))
    return {
      kind: "string",
      encoding: valueOf(child(member, "encoding") ?? inherited(owner, "encoding")) ?? null,
    };
  const [, letter, width, suffix] = /^(?=[us][1248]\D*$|f[48]|b)([usfb])(\d+)(le|be)?$/.exec(text) ?? [];
  if (letter === undefined) {
    const path = resolveName(paths.types, owner.name, text);
    return { kind: "user", path: path ?? text.replace(/\(.*/s, ""), args: argumentsOf(text), opaque: !path };
  }
  const size = Number(width);
  if (letter === "b") {
    const endian = (suffix ?? valueOf(inherited(owner, "bit-endian"))) === "le" ? "le" : "be";
    return size === 1 ? { kind: "bool", endian } : { kind: "bits", bits: size, endian };
  }
  const order = inherited(owner, "endian");
  const given = (suffix ?? (order?.kind === "map" ? "dynamic" : valueOf(order))) as ByteOrder | undefined;
  const endian = size === 1 ? null : (given ?? null);
  return letter === "f"
    ? { kind: "float", bytes: size, endian }
    : { kind: "int", signed: letter === "s", bytes: size, endian };
}

const inherited = (type: TypeNode | undefined, key: string): YamlNode | undefined =>
  type && (child(type.node, "meta", key) ?? inherited(type.outer, key));

function sketchExtent(node: YamlNode, contents: string | undefined): Extent | undefined {
  const text = (key: string) => expressionText(child(node, key));
  const end = numberOf(text("terminator")) ?? (text("type") === "strz" ? 0 : undefined);
  const extent = defined({
    size: text("size"),
    fixedBytes: contents === undefined ? numberOf(text("size")) : contents.length / 2,
    toEnd: text("size-eos") === "true" || undefined,
    padRight: numberOf(text("pad-right")),
    terminator:
      end === undefined
        ? undefined
        : {
            bytes: [end],
            include: text("include") === "true",
            consume: text("consume") !== "false",
            required: text("eos-error") !== "false",
          },
  });
  return Object.keys(extent).length > 0 ? extent : undefined;
}

function sketchRepeat(node: YamlNode): Repeat | undefined {
  const [kind, count = "", condition = ""] = ["repeat", "repeat-expr", "repeat-until"].map((key) =>
    expressionText(child(node, key)),
  );
  if (kind === "expr") return { kind, count, ...defined({ fixedCount: numberOf(count) }) };
  return kind === "until" ? { kind, condition } : kind ? { kind: "eos" } : undefined;
}
