import type { Stream } from "./stream.js";
import { Trace, type Frame } from "./trace.js";

const slotOf = ({ owner, key }: Frame) => owner._type.slots.get(key) ?? 0;

/** A trace that also keeps the range of every value, on the structure that holds it. */
export class RangeTrace extends Trace {
  override start(io: Stream): void {
    super.start(io);
    const { owner, start } = this.top;
    const slot = slotOf(this.top);
    const ranges = (owner._ranges ??= new Array<number>(owner._type.members.length * 2));
    ranges[slot * 2] = start;
    if (this.top.io) (owner._streams ??= [])[slot] = io;
  }

  override end(io: Stream): void {
    const ranges = this.top.owner._ranges ?? [];
    ranges[slotOf(this.top) * 2 + 1] = io.bitPos;
  }

  override startItem(io: Stream, items: unknown[]): void {
    super.startItem(io, items);
    this.itemRanges()[this.top.index * 2] = io.bitPos;
  }

  override endItem(io: Stream): void {
    this.itemRanges()[this.top.index * 2 + 1] = io.bitPos;
    super.endItem(io);
  }

  protected override cutShort(io: Stream, isRepeated: boolean): void {
    this.end(io);
    if (isRepeated) this.itemRanges()[this.top.index * 2 + 1] = io.bitPos;
  }

  private itemRanges(): number[] {
    const { owner } = this.top;
    return ((owner._items ??= new Array<number[]>(owner._type.members.length))[slotOf(this.top)] ??= []);
  }
}
