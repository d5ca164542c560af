import type { HexWindow, SourceInfo, Span } from "../../../scripts/inspect/tree/view-model.js";
import { drawHexRows, offsetAt } from "./hex-rows.js";
import { VirtualList } from "./virtual-list.js";

export interface HexSource {
  hex(source: number, from: number, to: number): Promise<HexWindow>;
  locate(source: number, offset: number): void;
}

/** A longer selection is marked more gently, so that the fields in it still show. */
const WIDE_BYTES = 16;

/** The bytes of a file or of processed data, coloured by field. */
export class HexView {
  source: SourceInfo = { id: 0, label: "", size: 0 };
  private readonly list: VirtualList;
  private columns = 16;
  private span: Span | undefined;
  private cursor = 0;

  constructor(
    private readonly root: HTMLElement,
    private readonly data: HexSource,
    signal: AbortSignal,
  ) {
    this.list = new VirtualList(root, (first, count) => this.drawRows(first, count), signal);
    root.addEventListener("click", (event) => this.click(event), { signal });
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
    if (!keepsCursor) this.cursor = this.span?.start ?? (isOther ? 0 : this.cursor);
    this.root.classList.toggle("wide-selection", span !== undefined && span.end - span.start > WIDE_BYTES);
    const spanned = this.span && !keepsCursor ? this.span.end - this.span.start : 0;
    this.update(isOther || this.span !== undefined, spanned);
  }

  /** Moves the cursor to a byte, and selects its field. */
  goTo(offset: number): void {
    if (this.source.size === 0) return;
    this.cursor = Math.max(0, Math.min(offset, this.source.size - 1));
    this.data.locate(this.source.id, this.cursor);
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

  private click(event: MouseEvent): void {
    const offset = offsetAt(event);
    if (offset !== undefined) this.goTo(offset);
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
    this.goTo(this.cursor + step);
  }
}
