import { required } from "../dom.js";

/** A type, as the whole diagram draws it. */
export interface TypeBox {
  name: string;
  node: SVGGElement;
  width: number;
  height: number;
  titleWidth: number;
  titleHeight: number;
  /** The arrows between its own rows, which are placed in the whole diagram. */
  arcs: Element[];
  /** Each row that reads a type: its middle, from the top of the box, and that type's index. */
  holds: { y: number; index: number }[];
}

const numberOf = (shape: Element, name: string) => Number(shape.getAttribute(name));

/** Reads the types back from the SVG. The top-level one is first. */
export function boxesIn(svg: SVGSVGElement): TypeBox[] {
  const boxes = Array.from(svg.querySelectorAll<SVGGElement>(".node"), (node): TypeBox => {
    const frame = required(".dg-frame", node);
    const lines = Array.from(node.querySelectorAll("text[font-weight]"), (text) => text.textContent);
    return {
      name: lines.join(""),
      node,
      width: numberOf(frame, "width"),
      height: numberOf(frame, "height"),
      titleWidth: Math.ceil(Math.max(...lines.map(({ length }) => length)) * 7.3) + 16,
      titleHeight: numberOf(required("rect", node), "height"),
      arcs: [],
      holds: Array.from(node.querySelectorAll("[data-holds]"), (row) => ({
        y: numberOf(row, "y") + 11,
        index: numberOf(row, "data-holds"),
      })),
    };
  });
  for (const arc of svg.querySelectorAll("[data-within]"))
    boxes[numberOf(arc, "data-within")]?.arcs.push(arc);
  return boxes;
}

/** The other types that a type reads, in the order of its rows. */
export const heldBy = (boxes: TypeBox[], index: number): number[] =>
  [...new Set(boxes[index]?.holds.map((row) => row.index))].filter((each) => each !== index);
