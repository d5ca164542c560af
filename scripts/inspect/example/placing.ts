import { limits } from "../../limits.js";
import type { Field } from "../../model/type.js";
import { typesIn } from "./goals.js";
import type { Course, Option } from "./plan.js";
import { between } from "./solver.js";
import { leavesOf, type Term } from "./terms.js";
import { lineOf, type Struct } from "./values.js";
import type { Window } from "./window.js";

/** Room for the fields that are still to come, when an instance is needed in the middle of them. */
const GAPS = [32, 128, 512];

/** Finds a place for each instance that has a `pos`. */
export class Placer {
  constructor(
    private readonly course: Course,
    private readonly isShuffled: boolean,
  ) {}

  /** Moves a stream to an instance. Where that closes a circle, gives the structure that is read there again. */
  seek(owner: Struct, field: Field, io: Window, pos: Term, isEarly: boolean): Struct | undefined {
    const { course } = this;
    const { memory } = course;
    const sizes = new Set(leavesOf(io.size));
    const isFromEnd = leavesOf(pos).some((leaf) => sizes.has(leaf));
    const [type] = typesIn(field);
    const mayCircle =
      !field.repeat && field.type.kind === "user" && !field.extent && field.condition === undefined;
    const outer = mayCircle
      ? lineOf(owner).find((each) => each.type.path === type && each.io === io)
      : undefined;
    const again = outer?.start;

    const most = io.size.kind === "constant" ? Number(io.size.value) : limits.exampleBytes;
    const free = (gap: number): Option => ({
      name: `free ${gap}`,
      aims: between(pos, io.front + gap, most),
      isNeeded: isFromEnd,
    });
    const options: Option[] = [
      ...(again === undefined ? [] : [{ name: "again", aims: between(pos, again, again), isWanted: true }]),
      // What is counted from the end may be the last of the fields, read again.
      ...(isFromEnd && (io.isFull || this.mayOverlap())
        ? [
            {
              name: "inside",
              aims: [{ term: pos, target: BigInt(Math.max(memory.numberOf(pos), 0)) }],
              isNeeded: true,
            },
          ]
        : []),
      ...(io.isFull ? [] : (isEarly && !isFromEnd ? GAPS : [0]).map(free)),
      { name: "start", aims: between(pos, 0, most) },
    ];
    const isOpen = pos.kind !== "constant";
    const name = isOpen ? course.decide("pos", options, "its `pos` cannot lie in its stream").name : "";
    memory.pin(pos);
    const at = memory.numberOf(pos);
    if (name === "again" || (!isOpen && at === again)) return outer;
    if (!isOpen && !(at >= 0)) throw course.stuck("its `pos` is negative");
    const isApart = isFromEnd && name !== "inside";
    const start =
      at >= 0 && at <= limits.exampleBytes && !(isApart && course.lastWish && at < io.front) ? at : io.front;
    io.cursor = { bit: start * 8, isDrained: false, isFromEnd };
    if (isApart) io.tail = Math.max(io.tail, memory.numberOf(io.size) - at);
    // Most runtimes refuse to seek beyond the end, even to read nothing.
    io.reach(start, false);
    return undefined;
  }

  private mayOverlap(): boolean {
    return this.isShuffled && this.course.plan.random("overlap", 2) === 0;
  }
}
