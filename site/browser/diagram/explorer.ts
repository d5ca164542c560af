import { element, required } from "../dom.js";
import { boxesIn, heldBy, type TypeBox } from "./graph.js";
import { drawNeighbourhood } from "./neighbourhood.js";

/** Shows a large diagram one type at a time, or all of it. */
export class Explorer {
  private readonly boxes: TypeBox[];
  private readonly whole: { content: Node[]; viewBox: string };
  private readonly frame: HTMLElement;
  private readonly bar: HTMLElement;
  private readonly toggle: HTMLElement;
  private index = 0;
  private isWhole = false;

  constructor(
    private readonly viewer: HTMLElement,
    private readonly svg: SVGSVGElement,
    private readonly onShown: () => void,
  ) {
    this.boxes = boxesIn(svg);
    this.whole = { content: [...svg.childNodes], viewBox: svg.getAttribute("viewBox") ?? "" };
    this.frame = required(".diagram", viewer);
    this.bar = required(".diagram-moves", viewer);
    this.toggle = required("[data-whole]", viewer);
    this.toggle.hidden = false;
    this.toggle.addEventListener("click", () => {
      this.isWhole = !this.isWhole;
      this.draw();
    });
    const chooser = element(
      "select",
      { ariaLabel: "Type to show" },
      ...this.boxes.map(({ name }) => element("option", {}, name)),
    );
    required("label", this.bar).append(chooser);
    chooser.addEventListener("change", () => this.moveTo(chooser.selectedIndex));
    let width = 0;
    new ResizeObserver(
      () => width !== (width = this.frame.clientWidth) && requestAnimationFrame(() => this.draw()),
    ).observe(this.frame);
    this.draw();
  }

  moveTo(index: number): void {
    const hadFocus = this.bar.contains(document.activeElement);
    this.index = index;
    this.draw();
    if (hadFocus) required("select", this.bar).focus({ preventScroll: true });
    if (this.viewer.getBoundingClientRect().top < 0) this.viewer.scrollIntoView();
  }

  private draw(): void {
    const { svg, frame, boxes, index, isWhole } = this;
    this.toggle.ariaPressed = String(isWhole);
    this.bar.hidden = isWhole;
    frame.classList.toggle("near", !isWhole);
    if (isWhole) {
      svg.replaceChildren(...this.whole.content);
      svg.setAttribute("viewBox", this.whole.viewBox);
      frame.style.height = "";
      return this.onShown();
    }
    const room = frame.clientWidth;
    const { content, width, height } = drawNeighbourhood(boxes, index, room / 0.85);
    svg.replaceChildren(...content);
    svg.setAttribute("viewBox", `0 0 ${Math.max(width, room)} ${height}`);
    frame.style.height = `${Math.ceil(height * Math.min(1, room / width))}px`;

    required<HTMLSelectElement>("select", this.bar).selectedIndex = index;
    const holders = [...boxes.keys()].filter((other) => heldBy(boxes, other).includes(index));
    // A keyboard and a phone move on by these.
    for (const [name, others] of Object.entries({ holders, held: heldBy(boxes, index) })) {
      const list = required(`[data-${name}]`, this.bar);
      const buttons = others.map((other) =>
        element(
          "button",
          { className: "button", onclick: () => this.moveTo(other) },
          boxes[other]?.name ?? "",
        ),
      );
      list.replaceChildren(required("span", list), ...buttons);
      list.hidden = others.length === 0;
    }
    this.onShown();
  }
}
