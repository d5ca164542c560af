import type { Step } from "../failure.js";
import type { Member } from "../program.js";
import type { Reading } from "../reading.js";
import type { Source } from "../runtime/sources.js";
import { heldValue, isLazy, isStruct, stoppedAt, type Fault, type Struct } from "../runtime/struct.js";
import { undecodedBytes } from "../runtime/undecoded.js";

/** Where a value lies: `start` and `end` count whole bytes of the source, and the bit positions are exact. */
export interface Range {
  source: Source;
  start: number;
  end: number;
  startBit: number;
  endBit: number;
}

/** What ties a node to the structure that holds it. An item has those of its array. */
interface Place {
  parent: TreeNode;
  owner: Struct;
  member: Member;
  isItem: boolean;
}

/** A value in a reading that kept its ranges. Nodes are made when asked for, so a huge file costs none. */
export class TreeNode {
  private shownMembers: Member[] | undefined;

  constructor(
    readonly reading: Reading,
    readonly place?: Place,
    /** Among its parent's children. */
    readonly index = 0,
  ) {}

  /** The nodes from the root's child down to this one. */
  get lineage(): TreeNode[] {
    const nodes: TreeNode[] = this.place ? [this] : [];
    for (let node = this.place?.parent; node?.place; node = node.place.parent) nodes.push(node);
    return nodes.reverse();
  }

  get step(): Step {
    return this.place && !this.place.isItem ? this.place.member.id : this.index;
  }

  get value(): unknown {
    const { held } = this;
    return undecodedBytes(held) ?? held;
  }

  /** Its value is the raw bytes of an opaque type or a custom process. */
  get isUndecoded(): boolean {
    return undecodedBytes(this.held) !== undefined;
  }

  private get held(): unknown {
    if (!this.place) return this.reading.root;
    const { parent, owner, member, isItem } = this.place;
    return isItem ? (parent.value as unknown[])[this.index] : heldValue(owner, member);
  }

  /** An instance that nothing has asked for yet. */
  get isUnread(): boolean {
    if (!this.place || this.place.isItem || !isLazy(this.place.member)) return false;
    return this.value === undefined && !this.fault && !this.place.owner._absent?.has(this.place.member.key);
  }

  /** Its value belongs elsewhere in the tree, or nowhere in the file. */
  get isComputed(): boolean {
    return this.place?.member.role === "value" || this.place?.member.role === "param";
  }

  /** Set where this value, or one inside it, could not be read. */
  get fault(): Fault | undefined {
    const fault = this.place?.owner._faults?.get(this.place.member.key);
    return this.place?.isItem && fault?.index !== this.index ? undefined : fault;
  }

  /** Set where this is the very value that could not be read. */
  get cause(): Fault["cause"] | undefined {
    if (!this.place) return this.reading.rootFailure;
    const { fault } = this;
    return fault && !fault.isInside && (this.place.isItem || fault.index < 0) ? fault.cause : undefined;
  }

  /** Reads the value, if it is an instance. */
  read(): void {
    if (!this.place || !this.isUnread) return;
    const { owner, member } = this.place;
    if (this.reading.valueOf(owner, member) === undefined) (owner._absent ??= new Set()).add(member.key);
  }

  get childCount(): number {
    const { value } = this;
    if (Array.isArray(value))
      return Math.max(value.length, this.place?.isItem ? 0 : (this.fault?.index ?? -1) + 1);
    return isStruct(value) ? this.members(value).length : 0;
  }

  child(index: number): TreeNode {
    const { value, reading, place } = this;
    const member = isStruct(value) ? this.members(value)[index] : undefined;
    if (member)
      return new TreeNode(reading, { parent: this, owner: value as Struct, member, isItem: false }, index);
    if (!place || !Array.isArray(value)) throw new RangeError(`there is no child ${index}`);
    return new TreeNode(reading, { ...place, parent: this, isItem: true }, index);
  }

  /** The value that some steps lead to from here, as far as they lead. Instances on the way are read. */
  follow([step, ...rest]: readonly Step[]): TreeNode {
    const { value } = this;
    const index = isStruct(value) ? this.members(value).findIndex(({ id }) => id === step) : step;
    if (typeof index !== "number" || index < 0 || index >= this.childCount) return this;
    const child = this.child(index);
    child.read();
    return child.follow(rest);
  }

  *children(): Generator<TreeNode> {
    for (let index = 0, count = this.childCount; index < count; index++) yield this.child(index);
  }

  /** The bytes that it was read from; undefined for a computed or unread value. */
  get range(): Range | undefined {
    const { sources } = this.reading;
    if (!this.place) return rangeIn(sources.file, 0, sources.file.bytes.length * 8);
    const { owner, member, isItem } = this.place;
    const slot = owner._type.slots.get(member.key) ?? 0;
    const [bounds, at] = isItem ? [owner._items?.[slot], this.index * 2] : [owner._ranges, slot * 2];
    const [start, end] = [bounds?.[at], bounds?.[at + 1]];
    const io = owner._streams?.[slot] ?? owner._io;
    const source = sources.of(io.bytes);
    if (start === undefined || end === undefined || !source) return undefined;
    // Whatever is not a bit field first skips the rest of the current byte.
    const aligned = start % 8 === 0 || this.leadsWithBits() ? start : Math.ceil(start / 8) * 8;
    const base = io.bytes.byteOffset * 8;
    return rangeIn(source, base + aligned, base + Math.max(aligned, end));
  }

  /** What its `process` gave. The ranges of its children count in that. */
  get processed(): Source | undefined {
    const { value } = this;
    if (!this.place?.member.process || this.isUndecoded) return undefined;
    const bytes = isStruct(value) ? value._io.bytes : value;
    return bytes instanceof Uint8Array ? this.reading.sources.of(bytes) : undefined;
  }

  private leadsWithBits(): boolean {
    if (this.place?.member.isBits) return true;
    for (const child of this.children()) {
      const range = child.range;
      if (range) return range.startBit % 8 !== 0;
    }
    return false;
  }

  /** Fields that are absent, or were never reached, are left out. */
  private members(struct: Struct): Member[] {
    const failed = stoppedAt(struct);
    return (this.shownMembers ??= struct._type.members.filter(
      (member) => member.role !== "seq" || member === failed || struct[member.key] !== undefined,
    ));
  }
}

function rangeIn(source: Source, startBit: number, endBit: number): Range {
  const start = Math.floor(startBit / 8);
  return { source, start, end: endBit > startBit ? Math.ceil(endBit / 8) : start, startBit, endBit };
}
