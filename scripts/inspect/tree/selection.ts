import type { Failure } from "../failure.js";
import { isStruct } from "../runtime/struct.js";
import { enumMemberOf, labelOf, pathOf, shortPathOf, typeNameOf, valueTextOf } from "./caption.js";
import type { TreeNode } from "./node.js";
import type { Selection, SourceInfo } from "./view-model.js";

const VALUE_LENGTH = 400;

/** The value that could not be read, at or below a node. */
export function failedBelow(node: TreeNode): TreeNode | undefined {
  if (node.cause) return node;
  if (Array.isArray(node.value)) return node.fault && failedBelow(node.child(node.fault.index));
  const failed = [...node.children()].find((child) => child.place?.member.role === "seq" && child.fault);
  return failed && failedBelow(failed);
}

function failureOf(node: TreeNode): Failure | undefined {
  const failed = node.fault || !node.place ? failedBelow(node) : undefined;
  return failed?.cause && { ...failed.cause, field: pathOf(failed) };
}

function sourcesOf(node: TreeNode): SourceInfo[] {
  const { file } = node.reading.sources;
  const found = new Map([[file, "File"]]);
  for (const each of node.lineage) {
    const source = each.processed;
    if (source) found.set(source, `${shortPathOf(each)} (${source.origin?.process})`);
  }
  // An instance may lie in processed data that none of its ancestors holds.
  const own = node.range?.source;
  if (own && !found.has(own)) found.set(own, `${own.origin?.process} data`);
  return [...found].map(([{ id, bytes }, label]) => ({ id, label, size: bytes.length }));
}

/** Describes a value in full. */
export function describeNode(node: TreeNode): Omit<Selection, "row" | "rowCount"> {
  const { value, place, range } = node;
  const failure = failureOf(node);
  const isInteger =
    typeof value === "bigint" || (Number.isInteger(value) && !/^f(\d|loat$)/.test(typeNameOf(node)));
  const docs = [place?.member.doc, isStruct(value) ? value._type.doc : enumMemberOf(node)?.doc];
  return {
    path: pathOf(node) || labelOf(node),
    typeName: typeNameOf(node),
    value: valueTextOf(node, VALUE_LENGTH),
    ...(isInteger && Number(value) > 9 && { hex: `0x${(value as number | bigint).toString(16)}` }),
    docs: docs.flatMap((doc) => doc ?? []),
    ...(place && { reference: { type: place.owner._type.path, id: place.member.id } }),
    ...(range && { span: { source: range.source.id, start: range.start, end: range.end } }),
    ...(range &&
      (range.startBit % 8 !== 0 || range.endBit % 8 !== 0) && {
        bits: { first: range.startBit % 8, count: range.endBit - range.startBit },
      }),
    sources: sourcesOf(node),
    ...(failure && { failure }),
  };
}
