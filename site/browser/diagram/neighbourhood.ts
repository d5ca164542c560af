import { required } from "../dom.js";
import { heldBy, type TypeBox } from "./graph.js";

const MARGIN = 16;
/** Room for the arcs on a table's left, and for the arrows between two tables. */
const [ARC_ROOM, ARROW_ROOM] = [44, 64];
/** Neighbours share this height, or that of the type itself. */
const TALL = 560;
/** With less room than a title and a few rows, only their titles show. */
const LEAST_HEIGHT = 110;
const MORE_HEIGHT = 20;

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** A box's title alone. */
function titleOf({ node, titleWidth, titleHeight }: TypeBox): SVGElement {
  const parts = [
    required("rect", node),
    ...node.querySelectorAll("text[font-weight]"),
    required(".dg-frame", node),
  ];
  const copies = parts.map((part) => part.cloneNode(true) as Element);
  for (const rect of copies.filter(({ localName }) => localName === "rect")) {
    rect.setAttribute("width", String(titleWidth));
    rect.setAttribute("height", String(titleHeight));
  }
  return shape("a", { href: "#diagram", tabindex: -1 }, ...copies);
}

/** As many of a box's rows as fit in a height, with a line that says where there are more. */
function startOf({ node, width, height }: TypeBox, room: number): { drawn: SVGElement; height: number } {
  const copy = node.cloneNode(true) as SVGElement;
  if (height <= room) return { drawn: copy, height };
  copy.removeAttribute("transform");
  const tops = Array.from(copy.querySelectorAll("rect[y]"), (row) => Number(row.getAttribute("y")));
  const cut = Math.max(...tops.filter((top) => top + MORE_HEIGHT <= room));
  const frame = required(".dg-frame", copy);
  frame.setAttribute("height", String(cut + MORE_HEIGHT));
  const more = shape("text", { x: 8, y: cut + 14, class: "dg-faint" }, "⋮ more");
  const drawn = shape("g", {}, shape("svg", { width, height: cut }, copy), more, frame);
  return { drawn, height: cut + MORE_HEIGHT };
}

/** Draws a type, and to its right those that it reads: with rows, by name or not at all, as `room` pixels allow. */
export function drawNeighbourhood(boxes: TypeBox[], index: number, room: number) {
  const box = boxes[index] as TypeBox;
  const held = heldBy(boxes, index).map((at) => ({ at, other: boxes[at] as TypeBox }));
  const left = box.arcs.length > 0 ? ARC_ROOM : MARGIN;
  const right = left + box.width + ARROW_ROOM;
  const fits = (width: number) => right + width + MARGIN <= room;
  const share = Math.max(TALL, box.height) / held.length - MARGIN;
  const hasRows = share >= LEAST_HEIGHT && held.every(({ other }) => fits(other.width));
  const shown = held.every(({ other }) => fits(other.titleWidth)) ? held : [];

  const placed = (node: Node, x: number, y: number) => {
    (node as Element).setAttribute("transform", `translate(${x} ${y})`);
    return node as SVGElement;
  };
  const [x = 0, y = 0] = box.node.getAttribute("transform")?.match(/-?\d+/g)?.map(Number) ?? [];
  const drawn = [
    placed(box.node.cloneNode(true), left, MARGIN),
    placed(shape("g", {}, ...box.arcs.map((arc) => arc.cloneNode(true))), left - x, MARGIN - y),
  ];
  let [width, bottom] = [left + box.width, 0];
  for (const { at, other } of shown) {
    const rows = box.holds.filter((row) => row.index === at).map((row) => row.y + MARGIN);
    const top = hasRows ? bottom + MARGIN : Math.max(bottom, (rows[0] ?? 0) - 11);
    const part = hasRows
      ? startOf(other, share)
      : { drawn: shape("g", {}, titleOf(other)), height: other.titleHeight };
    const neighbour = placed(part.drawn, right, top);
    neighbour.dataset.moveTo = String(at);
    const [from, middle, end] = [left + box.width, right - ARROW_ROOM / 2, top + 11];
    const lines = rows.map((row) => `M${from} ${row}C${middle} ${row} ${middle} ${end} ${right} ${end}`);
    const arrows = shape(
      "g",
      { class: "edge dg-holds", "stroke-width": 1.4 },
      shape("path", { d: lines.join(""), fill: "none", stroke: "currentColor" }),
      shape("path", { d: `M${right} ${end}l-7 -3.5v7z`, fill: "currentColor" }),
    );
    drawn.push(neighbour, arrows);
    width = Math.max(width, right + (hasRows ? other.width : other.titleWidth));
    bottom = top + part.height;
  }
  return {
    content: [shape("g", { class: "dg-ink" }, ...drawn)],
    width: width + MARGIN,
    height: Math.max(bottom, box.height + MARGIN) + MARGIN,
  };
}
