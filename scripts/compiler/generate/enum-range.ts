import { formatOf } from "../../model/format.js";
import { exactly, union, type Range } from "../../model/typing/range.js";
import { innermost } from "../../model/typing/value-type.js";
import type { Scala } from "../bridge/scala.js";
import { unmarked } from "../bridge/syntax.js";
import { ownerOf, typerOf } from "./model.js";

/**
 * The numbers that an enum of the type being written must hold: those that it names, and all that its own spec
 * stores in it. Importers do not count, since its file is the same for all of them.
 */
export function enumRange(compiler: Scala, name: string): Range {
  const [typer, path] = [typerOf(), `${ownerOf(compiler).path}::${unmarked(name)}`];
  const { types, enums } = typer.definitions;
  const stored = [...types.values()]
    .filter((type) => formatOf(type.path) === formatOf(path))
    .flatMap((type) => [...typer.definitions.membersOf(type).values()])
    .map((member) => innermost(typer.ofMember(member)))
    .flatMap((type) => (type.kind === "enum" && type.path === path ? type.range : []));
  const named = enums.get(path)?.members.map(({ value }) => exactly(BigInt(value))) ?? [];
  return union(exactly(0n), ...stored, ...named);
}
