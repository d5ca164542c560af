import Panzoom from "@panzoom/panzoom";
import { fetchFile, required } from "../dom.js";
import { Explorer } from "./explorer.js";

/** Drawn smaller than this, a diagram cannot be read. */
const LEGIBLE_SCALE = 0.75;
const KEY_STEP = 80;
/** A pointer that moved further than this dragged the diagram, and did not click a node. */
const CLICK_SLACK = 5;
const ARROWS = new Map([
  ["ArrowLeft", [1, 0]],
  ["ArrowRight", [-1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);
const ZOOM_KEYS = new Map([
  ["+", "in"],
  ["=", "in"],
  ["-", "out"],
  ["0", "fit"],
]);

/** Swaps the picture for the same SVG inline, where it follows the theme, zooms and has links. */
export async function enableDiagram(viewer: HTMLElement): Promise<void> {
  const frame = required(".diagram", viewer);
  const picture = required<HTMLImageElement>("img", frame);
  const svg = await loadSvg(picture.dataset.src ?? picture.src);
  frame.append(svg);
  frame.classList.add("live");
  Object.assign(frame, {
    tabIndex: 0,
    role: "group",
    ariaLabel: `${picture.alt}. Arrow keys pan; plus and minus zoom.`,
  });

  const { width, height } = svg.viewBox.baseVal;
  const shrunkBy = Math.max(width / frame.clientWidth, height / frame.clientHeight, 1);
  // One finger still scrolls the page up and down.
  const panzoom = Panzoom(svg, {
    canvas: true,
    minScale: 0.5,
    maxScale: shrunkBy * 4,
    step: 0.5,
    cursor: "grab",
    touchAction: "pan-y",
  });
  const fit = () => panzoom.reset({ animate: false });
  const explorer = 1 / shrunkBy < LEGIBLE_SCALE ? new Explorer(viewer, svg, fit) : undefined;
  const act = (action: string | undefined) => {
    if (action === "in") panzoom.zoomIn();
    if (action === "out") panzoom.zoomOut();
    if (action === "fit") fit();
    if (action === "full")
      void (document.fullscreenElement ? document.exitFullscreen() : viewer.requestFullscreen());
  };
  for (const button of viewer.querySelectorAll<HTMLElement>("[data-diagram]")) {
    button.addEventListener("click", () => act(button.dataset.diagram));
    button.hidden = button.dataset.diagram === "full" && !document.fullscreenEnabled;
  }
  viewer.addEventListener("fullscreenchange", () => {
    panzoom.setOptions({ touchAction: document.fullscreenElement ? "none" : "pan-y" });
    fit();
  });

  // A plain wheel belongs to the page.
  frame.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey || document.fullscreenElement) panzoom.zoomWithWheel(event);
  });
  frame.addEventListener("keydown", (event) => {
    const [x = 0, y = 0] = ARROWS.get(event.key) ?? [];
    const step = KEY_STEP / panzoom.getScale();
    if (event.ctrlKey || event.metaKey || event.altKey || !(x || y || ZOOM_KEYS.has(event.key))) return;
    event.preventDefault();
    panzoom.pan(x * step, y * step, { relative: true });
    act(ZOOM_KEYS.get(event.key));
  });
  followLinksUnlessDragged(frame, explorer);
}

async function loadSvg(address: string): Promise<SVGSVGElement> {
  const text = await (await fetchFile(address)).text();
  const svg = required<SVGSVGElement>("svg", new DOMParser().parseFromString(text, "image/svg+xml"));
  // The tables say the same in words, and the outline reaches them by keyboard.
  svg.setAttribute("aria-hidden", "true");
  for (const link of svg.querySelectorAll("a")) {
    link.setAttribute("tabindex", "-1");
    link.setAttribute("href", link.getAttribute("href")?.replace(/^\.\/#/, "#") ?? "");
  }
  return svg;
}

function followLinksUnlessDragged(frame: HTMLElement, explorer: Explorer | undefined): void {
  let start = { x: 0, y: 0 };
  frame.addEventListener("pointerdown", ({ x, y }) => (start = { x, y }), { capture: true });
  frame.addEventListener("click", (event) => {
    const target = event.target as Element;
    if (Math.hypot(event.x - start.x, event.y - start.y) > CLICK_SLACK) return event.preventDefault();
    const neighbour = target.closest<SVGElement>("[data-move-to]")?.dataset.moveTo;
    if (neighbour !== undefined) {
      event.preventDefault();
      return explorer?.moveTo(Number(neighbour));
    }
    const href = target.closest("a")?.getAttribute("href");
    if (!href || !document.fullscreenElement) return;
    event.preventDefault();
    void document.exitFullscreen().then(() => location.assign(href));
  });
}
