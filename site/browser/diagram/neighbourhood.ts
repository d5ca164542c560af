import { required } from "../dom.js";
import { heldBy, type TypeBox } from "./graph.js";

const MARGIN = 16;
/** Room for the arcs on a table's left, and for the arrows between two tables. */
const [ARC_ROOM, ARROW_ROOM] = [44, 64];
/** Neighbours are drawn in full while they need no more height than this, or than the type itself. */
const TALL = 640;

function shape(tag: string, attributes: Record<string, string | number>, ...children: Node[]): SVGElement {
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

/** Draws a type, and to its right those that it reads: whole, by name or not at all, as `room` pixels allow. */
export function drawNeighbourhood(boxes: TypeBox[], index: number, room: number) {
  const box = boxes[index] as TypeBox;
  const held = heldBy(boxes, index).map((at) => ({ at, other: boxes[at] as TypeBox }));
  const left = box.arcs.length > 0 ? ARC_ROOM : MARGIN;
  const right = left + box.width + ARROW_ROOM;
  const fits = (width: number) => right + width + MARGIN <= room;
  const isWhole =
    held.every(({ other }) => fits(other.width)) &&
    held.reduce((sum, { other }) => sum + other.height + MARGIN, 0) <= Math.max(TALL, box.height);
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
    const top = isWhole ? bottom + MARGIN : Math.max(bottom, (rows[0] ?? 0) - 11);
    const neighbour = placed(
      isWhole ? other.node.cloneNode(true) : shape("g", {}, titleOf(other)),
      right,
      top,
    );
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
    width = Math.max(width, right + (isWhole ? other.width : other.titleWidth));
    bottom = top + (isWhole ? other.height : other.titleHeight);
  }
  return {
    content: [shape("g", { class: "dg-ink" }, ...drawn)],
    width: width + MARGIN,
    height: Math.max(bottom, box.height + MARGIN) + MARGIN,
  };
}
