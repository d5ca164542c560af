import type { Action } from "../../../scripts/inspect/tree/session.js";
import type { Row, Selection } from "../../../scripts/inspect/tree/view-model.js";
import { element } from "../dom.js";
import { VirtualList } from "./virtual-list.js";

export interface TreeSource {
  rows(from: number, count: number): Promise<Row[]>;
  /** `rowFrom` gets the selected row once earlier actions are done, so that no key press is lost. */
  act(rowFrom: (selected: number) => number, action: Action): void;
}

const KEY_ACTIONS = new Map<string, Action>([
  ["ArrowRight", "in"],
  ["ArrowLeft", "out"],
  ["Enter", "toggle"],
  [" ", "toggle"],
]);
/** Deeper rows are indented no further, or nothing of them would show. */
const MAX_INDENT = 14;

const rowId = (row: number) => `inspector-row-${row}`;

/** The values of a file, as an ARIA tree. */
export class TreeView {
  readonly list: VirtualList;
  private selected = 0;
  private rowCount = Infinity;

  constructor(
    private readonly root: HTMLElement,
    private readonly source: TreeSource,
    signal: AbortSignal,
  ) {
    const draw = async (from: number, count: number) =>
      (await source.rows(from, count)).map((row) => this.drawRow(row));
    this.list = new VirtualList(root, draw, signal, () => this.pointAtSelected());
    root.addEventListener("click", (event) => this.click(event), { signal });
    root.addEventListener("keydown", (event) => this.press(event), { signal });
  }

  show({ row, rowCount }: Selection): void {
    this.selected = row;
    // The rows that were just added lie below the one that was opened.
    this.list.update(rowCount, row, Math.max(0, rowCount - this.rowCount));
    this.rowCount = rowCount;
  }

  private drawRow({
    row,
    depth,
    label,
    typeName,
    value,
    state,
    failed,
    tone,
    position,
    siblings,
  }: Row): HTMLElement {
    const line = element(
      "div",
      {
        id: rowId(row),
        className: `tree-row ${state} ${failed ? `failed-${failed}` : ""}`,
        role: "treeitem",
        ariaLevel: String(depth + 1),
        ariaPosInSet: String(position),
        ariaSetSize: String(siblings),
        ariaSelected: String(row === this.selected),
        ariaExpanded: state === "leaf" ? null : String(state === "open"),
      },
      element("span", { className: tone === undefined ? "tree-mark" : `tree-mark tint-${tone}` }),
      element("span", { className: "tree-label" }, label),
      element("bdi", { className: "tree-value" }, state === "unread" ? "select to read" : value),
      element("span", { className: "tree-type" }, typeName),
    );
    line.dataset.row = String(row);
    line.style.setProperty("--depth", String(Math.min(depth, MAX_INDENT)));
    return line;
  }

  private pointAtSelected(): void {
    const id = rowId(this.selected);
    if (document.getElementById(id)) this.root.setAttribute("aria-activedescendant", id);
    else this.root.removeAttribute("aria-activedescendant");
  }

  private click({ target }: MouseEvent): void {
    const line = target instanceof Element && target.closest<HTMLElement>(".tree-row");
    if (!line) return;
    const row = Number(line.dataset.row);
    // A click opens a row, but closes it only on its arrow or when it is selected already.
    const toggles = line.ariaExpanded === "false" || row === this.selected || target.matches(".tree-mark");
    this.source.act(() => row, toggles ? "toggle" : "select");
  }

  private press(event: KeyboardEvent): void {
    const page = this.list.rowsInSight - 1;
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = new Map(Object.entries(steps)).get(event.key);
    const action = KEY_ACTIONS.get(event.key);
    if (event.altKey || event.ctrlKey || event.metaKey || (step === undefined && !action)) return;
    event.preventDefault();
    this.source.act((selected) => selected + (step ?? 0), action ?? "select");
  }
}
