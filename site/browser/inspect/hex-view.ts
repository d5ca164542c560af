import { byteCharacter, hexPair } from "../../../scripts/inspect/preview.js";
import type { HexWindow, SourceInfo, Span } from "../../../scripts/inspect/tree/view-model.js";
import { element } from "../dom.js";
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
    const { bytes, fields } = await this.data.hex(this.source.id, from, from + count * columns);
    const owners = new Array<HexWindow["fields"][number] | undefined>(bytes.length);
    for (const field of fields) owners.fill(field, Math.max(0, field.start - from), field.end - from);

    const cell = (at: number, text: string) => {
      const [offset, owner] = [from + at, owners[at]];
      const isSelected = this.span !== undefined && offset >= this.span.start && offset < this.span.end;
      const classes = [
        owner ? `tint-${owner.tone}` : "unclaimed",
        owner?.start === offset && "first",
        isSelected && "selected",
        offset === this.cursor && "cursor",
      ];
      const made = element("span", { className: classes.filter(Boolean).join(" ") }, text);
      made.dataset.offset = String(offset);
      return made;
    };
    return Array.from({ length: Math.ceil(bytes.length / columns) }, (_, row) => {
      const start = row * columns;
      const cells = (className: string, textOf: (byte: number) => string) =>
        element(
          "span",
          { className },
          ...Array.from(bytes.subarray(start, start + columns), (byte, i) => cell(start + i, textOf(byte))),
        );
      const address = element(
        "span",
        { className: "hex-offset" },
        (from + start).toString(16).padStart(8, "0"),
      );
      return element(
        "div",
        { className: "hex-row" },
        address,
        cells("hex-bytes", hexPair),
        cells("hex-text", byteCharacter),
      );
    });
  }

  private click({ target }: MouseEvent): void {
    const offset = target instanceof HTMLElement ? target.dataset.offset : undefined;
    if (offset !== undefined) this.goTo(Number(offset));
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
