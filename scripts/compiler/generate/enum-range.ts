import { formatOf } from "../../model/format.js";
import { exactly, holds, signed, union, type Range } from "../../model/typing/range.js";
import type { Typer } from "../../model/typing/typer.js";
import { innermost } from "../../model/typing/value-type.js";
import type { Scala } from "../bridge/scala.js";
import { unmarked } from "../bridge/syntax.js";
import { ownerOf, typerOf } from "./model.js";

const known = new WeakMap<Typer, Map<string, Range>>();

function rangesOf(typer: Typer): Map<string, Range> {
  const ranges = new Map<string, Range>();
  const add = (path: string, range: Range) => ranges.set(path, union(ranges.get(path) ?? exactly(0n), range));
  for (const { path, members } of typer.definitions.enums.values())
    for (const { value } of members) add(path, exactly(BigInt(value)));
  const stored = new Set<string>();
  for (const owner of typer.definitions.types.values())
    for (const member of typer.definitions.membersOf(owner).values()) {
      const type = innermost(typer.ofMember(member));
      if (type.kind !== "enum" || formatOf(type.path) !== formatOf(owner.path)) continue;
      add(type.path, type.range);
      stored.add(type.path);
    }
  for (const [path, range] of ranges) {
    const isForImporters =
      !stored.has(path) && typer.definitions.types.get(formatOf(path))?.fields.length === 0;
    if (isForImporters && holds(signed(64), range)) add(path, signed(64));
  }
  return ranges;
}

/**
 * The numbers that an enum must hold: those that it names, and all that its own spec stores in it. Importers do
 * not count, since its file is the same for all of them, so an enum that is there only for them gets 64 bits.
 */
export function enumRangeAt(path: string): Range {
  const typer = typerOf();
  if (!known.has(typer)) known.set(typer, rangesOf(typer));
  return known.get(typer)?.get(path) ?? exactly(0n);
}

/** The path of an enum of the type being written. */
export const enumPath = (compiler: Scala, name: string): string =>
  `${ownerOf(compiler).path}::${unmarked(name)}`;

export const enumRange = (compiler: Scala, name: string): Range => enumRangeAt(enumPath(compiler, name));
