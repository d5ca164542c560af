import { formatOf, type SignaturePart } from "./format.js";
import type { Field, TypeDef } from "./type.js";

/** A few lines of nested types can describe millions of fields; a signature needs only the first ones. */
const MAX_FIELDS_VISITED = 5000;

/** Where a type is read. The numbers are offsets in the file. */
interface Place {
  start: number;
  stream: number;
  /** Of `_root._io`: an imported type is a root of its own. */
  rootStream: number;
  /** The innermost instance on the way here. */
  instance?: Field;
}

interface Demand {
  part: SignaturePart;
  instance: Field | undefined;
}

/** The bytes that `contents` and `valid` demand at fixed offsets, through nested and imported types. */
export function deriveSignature(root: TypeDef, allTypes: TypeDef[]): SignaturePart[] {
  const types = new Map(allTypes.map((type) => [type.path, type]));
  const demands: Demand[] = [];
  const open = new Set<TypeDef>();
  let visited = 0;

  function visitType(type: TypeDef, place: Place): void {
    if (open.has(type) || visited > MAX_FIELDS_VISITED) return;
    open.add(type);
    for (const field of type.fields) visitField(type, field, place);
    for (const instance of type.instances) {
      const io = instance.io ?? "_io";
      const stream = io === "_io" ? place.stream : io === "_root._io" ? place.rootStream : undefined;
      if (stream !== undefined) visitField(type, instance, { ...place, start: stream, stream, instance });
    }
    open.delete(type);
  }

  function visitField(owner: TypeDef, field: Field, place: Place): void {
    if (field.offsetBits === null || field.offsetBits % 8 !== 0 || ++visited > MAX_FIELDS_VISITED) return;
    const offset = place.start + field.offsetBits / 8;
    if (!isAlwaysThere(field, offset)) return;
    if (field.expected) {
      const part = { offset, values: field.expected, type: owner.path, field: field.id };
      demands.push({ part, instance: place.instance });
    }
    const inner = field.type.kind === "user" ? types.get(field.type.path) : undefined;
    if (!inner) return;
    const stream = field.extent ? offset : place.stream;
    const rootStream = formatOf(inner.path) === formatOf(owner.path) ? place.rootStream : stream;
    visitType(inner, { ...place, start: offset, stream, rootStream });
  }

  visitType(root, { start: 0, stream: 0, rootStream: 0 });
  const parts = withoutAlternatives(demands).sort((a, b) => a.offset - b.offset);
  return parts.filter((part, index) => part.offset !== parts[index - 1]?.offset);
}

/** Of a repeated field only the first item counts, and there may be none. An empty file is of no format. */
function isAlwaysThere({ condition, process, repeat }: Field, offset: number): boolean {
  if (condition !== undefined || process !== undefined) return false;
  if (repeat?.kind === "eos") return offset === 0;
  return repeat?.kind !== "expr" || (repeat.fixedCount ?? 0) > 0;
}

/** Instances are read on request. Those that want different bytes at one offset are alternative views. */
function withoutAlternatives(demands: Demand[]): SignaturePart[] {
  const agree = (a: SignaturePart, b: SignaturePart) =>
    a.values.some((x) => b.values.some((y) => x.startsWith(y) || y.startsWith(x)));
  const firstAt = new Map<number, Demand>();
  const alternatives = new Set<Field | undefined>();
  for (const demand of demands) {
    const first = firstAt.get(demand.part.offset);
    if (!first) firstAt.set(demand.part.offset, demand);
    else if (!agree(first.part, demand.part)) alternatives.add(first.instance).add(demand.instance);
  }
  return demands.filter(({ instance }) => !instance || !alternatives.has(instance)).map(({ part }) => part);
}
