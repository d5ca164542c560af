import type { HexWindow, SourceInfo, Span } from "../../../scripts/inspect/tree/view-model.js";
import { drawHexRows, offsetAt } from "./hex-rows.js";
import { VirtualList } from "./virtual-list.js";

export interface HexSource {
  hex(source: number, from: number, to: number): Promise<HexWindow>;
  locate(source: number, offset: number): void;
  /** Called when other bytes are highlighted. */
  onSpan(span: Span | undefined): void;
}

/** A longer selection is marked more gently, so that the fields in it still show. */
const WIDE_BYTES = 16;

/** The bytes of a file or of processed data, coloured by field. */
export class HexView {
  source: SourceInfo = { id: 0, label: "", size: 0 };
  readonly list: VirtualList;
  private columns = 16;
  private span: Span | undefined;
  cursor = 0;
  /** Set while the highlighted bytes are the reader's own choice, and not a field's. */
  range: Span | undefined;
  /** Where a range starts from, and whether the pointer is down. */
  private anchor = 0;
  private isPressed = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly data: HexSource,
    signal: AbortSignal,
  ) {
    this.list = new VirtualList(root, (first, count) => this.drawRows(first, count), signal);
    for (const type of ["pointerdown", "pointermove", "pointerup"] as const)
      root.addEventListener(type, (event) => this.point(event), { signal });
    root.addEventListener("keydown", (event) => this.press(event), { signal });
    const observer = new ResizeObserver(() => this.columns !== this.styledColumns && this.update(true));
    observer.observe(root);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** Shows a source with some bytes highlighted. The cursor goes to their start, unless it chose them. */
  show(source: SourceInfo, span: Span | undefined, keepsCursor = false): void {
    const isOther = source.id !== this.source.id;
    this.source = source;
    this.span = span?.source === source.id ? span : undefined;
    this.range = undefined;
    if (!keepsCursor) this.anchor = this.cursor = this.span?.start ?? (isOther ? 0 : this.cursor);
    this.root.classList.toggle("wide-selection", span !== undefined && span.end - span.start > WIDE_BYTES);
    const spanned = this.span && !keepsCursor ? this.span.end - this.span.start : 0;
    this.update(isOther || this.span !== undefined, spanned);
    this.data.onSpan(this.span);
  }

  /** Highlights the bytes from one offset to another, both included, and puts the cursor on the second. */
  selectRange(from: number, to: number): void {
    if (this.source.size === 0) return;
    [this.anchor, this.cursor] = [this.clamped(from), this.clamped(to)];
    const ends = [this.anchor, this.cursor];
    const range = { source: this.source.id, start: Math.min(...ends), end: Math.max(...ends) + 1 };
    this.show(this.source, range, true);
    this.range = range;
  }

  get size(): number {
    return this.source.size;
  }

  /** Moves the cursor to a byte, and selects its field. */
  goTo(offset: number): void {
    if (this.source.size === 0) return;
    this.anchor = this.cursor = this.clamped(offset);
    this.data.locate(this.source.id, this.cursor);
  }

  private clamped(offset: number): number {
    return Math.max(0, Math.min(offset, this.source.size - 1));
  }

  /** The stylesheet decides how many bytes fit in a row. */
  private get styledColumns(): number {
    return Number(getComputedStyle(this.root).getPropertyValue("--columns")) || this.columns;
  }

  private update(showsCursor: boolean, followingBytes = 0): void {
    this.columns = this.styledColumns;
    const row = Math.floor(this.cursor / this.columns);
    const following = Math.floor(followingBytes / this.columns);
    this.list.update(Math.ceil(this.source.size / this.columns), showsCursor ? row : undefined, following);
  }

  private async drawRows(first: number, count: number): Promise<HTMLElement[]> {
    const { columns } = this;
    const from = first * columns;
    const window = await this.data.hex(this.source.id, from, from + count * columns);
    return drawHexRows(window, { from, columns, span: this.span, cursor: this.cursor });
  }

  /** A click selects a field; a drag, or a click with Shift, selects bytes. */
  private point(event: PointerEvent): void {
    const offset = offsetAt(event);
    if (event.type === "pointerdown") {
      this.isPressed = offset !== undefined && event.button === 0 && !event.shiftKey;
      if (offset === undefined || event.button !== 0) return;
      if (event.shiftKey) return this.selectRange(this.anchor, offset);
      this.anchor = this.cursor = offset;
    } else if (event.type === "pointerup") {
      if (this.isPressed && this.cursor === this.anchor) this.goTo(this.anchor);
      this.isPressed = false;
    } else if (this.isPressed && event.buttons === 1 && event.pointerType !== "touch") {
      if (offset !== undefined && offset !== this.cursor) this.selectRange(this.anchor, offset);
    }
  }

  private press(event: KeyboardEvent): void {
    const { columns } = this;
    const page = (this.list.rowsInSight - 1) * columns;
    const steps = {
      ArrowRight: 1,
      ArrowLeft: -1,
      ArrowDown: columns,
      ArrowUp: -columns,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = new Map(Object.entries({ ...steps, Enter: 0 })).get(event.key);
    if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.shiftKey) this.selectRange(this.anchor, this.cursor + step);
    else this.goTo(this.cursor + step);
  }
}
