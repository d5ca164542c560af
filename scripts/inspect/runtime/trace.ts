import { limits } from "../../limits.js";
import { limitError, type Budget } from "./budget.js";
import type { Stream } from "./stream.js";
import type { Struct } from "./struct.js";
import { undecoded } from "./undecoded.js";

/** A member that is being read. Positions are in bits. */
export class Frame {
  owner = undefined as unknown as Struct;
  key = "";
  /** The stream that an instance left to be read elsewhere, and its position before. */
  detour: { io: Stream; pos: number } | undefined = undefined;
  /** Negative until reading starts: a condition or position comes first, and a computed value never starts. */
  start = -1;
  index = -1;
  itemStart = 0;
  emptyItems = 0;
  /** Set only where it is not the owner's stream. */
  io: Stream | undefined = undefined;

  /** Returns a stream to where it was before the instance, without the rest of a byte, as Python does. */
  comeBack(): void {
    this.detour?.io.seek(this.detour.pos);
    this.detour = undefined;
  }
}

/**
 * What the generated parser reports to as `$trace`. It knows which member is being read, which locates a
 * failure, and it enforces the limits. Frames are reused, as this runs for every value of a file.
 */
export class Trace {
  readonly undecoded = undecoded;
  protected top = new Frame();
  private readonly frames = [this.top];
  private depth = 0;

  constructor(private readonly budget: Budget) {}

  enter(owner: Struct, key: string): void {
    const frame = (this.top = this.frames[++this.depth] ??= new Frame());
    frame.owner = owner;
    frame.key = key;
    frame.start = frame.index = -1;
    frame.io = undefined;
    if (this.depth > limits.dataDepth) throw tooDeep();
    this.budget.spend(1);
  }

  leave(): void {
    this.top.comeBack();
    this.top = this.frames[--this.depth] as Frame;
  }

  detour(io: Stream): void {
    this.top.detour = { io, pos: io.pos };
  }

  start(io: Stream): void {
    const { top } = this;
    top.start = io.bitPos;
    top.emptyItems = 0;
    if (io !== top.owner._io) top.io = io;
  }

  end(io: Stream): void {
    void io;
  }

  startItem(io: Stream, items: unknown[]): void {
    this.top.index = items.length;
    this.top.itemStart = io.bitPos;
    if (items.length >= limits.arrayItems)
      throw limitError("there are more items than {}", limits.arrayItems);
    this.budget.spend(1);
  }

  endItem(io: Stream): void {
    const { top, budget } = this;
    if (io.bitPos === top.itemStart && ++top.emptyItems > budget.emptyItems)
      throw limitError("there are more items that take no bytes than {}", budget.emptyItems);
  }

  /** After a throw, gives the members that were being read, outermost first, and starts afresh. */
  unwind(): Frame[] {
    const open = this.frames.slice(1, this.depth + 1);
    while (this.depth > 0) {
      const { owner, start, index, io = owner._io } = this.top;
      if (start >= 0) this.cutShort?.(io, index >= 0);
      this.leave();
    }
    return open;
  }

  /** Called for each member that had started when something failed. */
  protected cutShort?(io: Stream, isRepeated: boolean): void;
}

/** The error for values nested past the limit. */
export const tooDeep = (): Error => limitError("values are nested deeper than {}", limits.dataDepth);
