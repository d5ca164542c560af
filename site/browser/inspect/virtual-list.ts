import { element } from "../dom.js";

/** Browsers cannot lay out a much taller element. A longer list maps onto this height. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 12;

/** Makes the elements of some rows. They all have the height that the stylesheet gives as `--row-height`. */
export type DrawRows = (first: number, count: number) => Promise<HTMLElement[]>;

/** Scrolls through any number of rows, and keeps in the page only those in sight. */
export class VirtualList {
  private readonly block = element("div", { className: "virtual-rows" });
  private readonly spacer = element("div", { className: "virtual-spacer" }, this.block);
  private count = 0;
  /** The first row in `block`. */
  private first = 0;
  /** The row at the top of `block`. Rows are placed from it, so that dropping one moves no other. */
  private anchor = 0;
  /** How far the list is scrolled, in its own full height, and the scroll position that stands for that. */
  top = 0;
  private scrollTop = 0;
  private rowHeight = 1;
  private isStale = false;
  private isDrawing = false;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly drawRows: DrawRows,
    signal: AbortSignal,
    private readonly onDrawn?: () => void,
  ) {
    scroller.replaceChildren(this.spacer);
    scroller.addEventListener("scroll", () => this.followScrollbar(), { signal });
    scroller.addEventListener("wheel", (event) => this.followWheel(event), { signal, passive: false });
    const observer = new ResizeObserver(() => this.scrollTo(this.top));
    observer.observe(scroller);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  get rowsInSight(): number {
    return Math.max(1, Math.floor(this.scroller.clientHeight / this.rowHeight));
  }

  /** Draws everything again, and brings into sight a row and some of the `following` that belong to it. */
  update(count: number, row?: number, following = 0): void {
    const rootSize = parseFloat(getComputedStyle(document.documentElement).fontSize);
    this.rowHeight = parseFloat(getComputedStyle(this.scroller).getPropertyValue("--row-height")) * rootSize;
    this.count = count;
    this.spacer.style.height = `${Math.min(count * this.rowHeight, MAX_HEIGHT)}px`;
    this.isStale = true;
    this.scrollTo(row === undefined ? this.top : this.topThatShows(row, following));
  }

  private topThatShows(row: number, following: number): number {
    const [height, rowTop] = [this.scroller.clientHeight, row * this.rowHeight];
    const bottom = rowTop + (1 + Math.min(following, this.rowsInSight >> 1)) * this.rowHeight;
    const nearest = Math.min(Math.max(this.top, bottom - height), rowTop);
    // A step scrolls just enough; after a jump, what follows the row matters too.
    return rowTop < this.top - 2 * this.rowHeight || rowTop > this.top + height + this.rowHeight
      ? rowTop - Math.floor(this.rowsInSight / 3) * this.rowHeight
      : nearest;
  }

  private get maxTop(): number {
    return Math.max(0, this.count * this.rowHeight - this.scroller.clientHeight);
  }

  /** Pixels of the list per pixel of the scrollbar. */
  private get scale(): number {
    return Math.max(1, this.maxTop / (MAX_HEIGHT - this.scroller.clientHeight));
  }

  scrollTo(top: number): void {
    this.top = Math.max(0, Math.min(top, this.maxTop));
    this.scroller.scrollTop = this.top / this.scale;
    this.scrollTop = this.scroller.scrollTop;
    void this.draw();
  }

  private followScrollbar(): void {
    if (this.scroller.scrollTop === this.scrollTop) return;
    this.scrollTop = this.scroller.scrollTop;
    this.top = Math.max(0, Math.min(this.scrollTop * this.scale, this.maxTop));
    void this.draw();
  }

  /** In a mapped list, the browser's own step would skip rows. */
  private followWheel(event: WheelEvent): void {
    if (this.scale === 1 || event.ctrlKey) return;
    event.preventDefault();
    this.scrollTo(
      this.top + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : this.rowHeight),
    );
  }

  private async draw(): Promise<void> {
    this.place();
    if (this.isDrawing) return;
    this.isDrawing = true;
    try {
      while (await this.drawMissing()) {
        this.place();
        this.onDrawn?.();
      }
    } finally {
      this.isDrawing = false;
    }
  }

  private place(): void {
    this.block.style.translate = `0 ${Math.round(this.scrollTop - this.top + this.anchor * this.rowHeight)}px`;
  }

  /** Fetches one stretch of rows that is wanted and not there, and says whether there was any. */
  private async drawMissing(): Promise<boolean> {
    const { block } = this;
    const from = Math.max(0, Math.floor(this.top / this.rowHeight) - SPARE_ROWS);
    const to = Math.min(this.count, from + this.rowsInSight + 2 * SPARE_ROWS);
    const end = this.first + block.childElementCount;
    const isApart = this.isStale || from >= end || to <= this.first;
    if (!this.isStale && (to <= from || (from >= this.first && to <= end))) return false;
    this.isStale = false;
    const [start, stop] = isApart ? [from, to] : from < this.first ? [from, this.first] : [end, to];
    const rows = await this.drawRows(start, stop - start);
    if (isApart) this.anchor = start;
    rows.forEach((row, index) => (row.style.top = `${(start + index - this.anchor) * this.rowHeight}px`));
    if (isApart) block.replaceChildren(...rows);
    else if (start < this.first) block.prepend(...rows);
    else block.append(...rows);
    if (isApart || start < this.first) this.first = start;
    for (; this.first < from; this.first++) block.firstElementChild?.remove();
    while (block.childElementCount > Math.max(0, to - this.first)) block.lastElementChild?.remove();
    return rows.length > 0;
  }
}
