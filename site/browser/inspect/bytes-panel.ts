import { interpret, INTERPRETED_BYTES } from "../../../scripts/inspect/interpret.js";
import { hexPairs } from "../../../scripts/inspect/preview.js";
import type { Span } from "../../../scripts/inspect/tree/view-model.js";
import { count } from "../../../scripts/text.js";
import { hex } from "../../views/numbers.js";
import { copyFor } from "../copy.js";
import { element, required } from "../dom.js";
import { download } from "./download.js";
import type { WorkspaceParts } from "./parts.js";

/** As hex, more would stall the page, and is better saved. */
const MAX_COPIED_BYTES = 4_000_000;

/** Shows the highlighted bytes as numbers and text, and copies or saves them. */
export class BytesPanel {
  private readonly root: HTMLElement;
  private readonly copy: HTMLButtonElement;
  private span: Span | undefined;

  constructor(private readonly parts: WorkspaceParts) {
    const { signal, file, onError } = parts;
    this.root = required(".inspector-bytes", parts.root);
    this.copy = required("[data-act=copy]", this.root);
    const copy = () => this.span && void copyFor(this.copy, this.bytesOf(this.span).then(hexPairs));
    const save = async () => {
      if (this.span)
        download(await this.blobOf(this.span), `${file.name}.${hex(this.span.start)}.bin`, signal);
    };
    this.copy.addEventListener("click", copy, { signal });
    required("[data-act=save]", this.root).addEventListener("click", () => void save().catch(onError), {
      signal,
    });
  }

  async show(chosen: Span | undefined): Promise<void> {
    const span = (this.span = chosen && chosen.end > chosen.start ? chosen : undefined);
    const start =
      span && (await this.bytesOf({ ...span, end: Math.min(span.end, span.start + INTERPRETED_BYTES) }));
    if (span !== this.span) return;
    const size = span ? span.end - span.start : 0;
    required(".bytes-range", this.root).textContent = span
      ? `${count(size, "byte")}, ${hex(span.start)}${size > 1 ? ` to ${hex(span.end - 1)}` : ""}`
      : "Select a field, or drag across the bytes.";
    for (const part of this.root.querySelectorAll<HTMLElement>(".actions, table")) part.hidden = !span;
    this.copy.disabled = size > MAX_COPIED_BYTES;
    required("thead", this.root).hidden = size < 2;
    const rows = (start ? interpret(start) : []).map(([label, ...values]) =>
      element(
        "tr",
        {},
        element("th", { scope: "row" }, label),
        ...values.map((value) =>
          element("td", { colSpan: 2 / values.length, title: value }, element("bdi", {}, value)),
        ),
      ),
    );
    required("tbody", this.root).replaceChildren(...rows);
  }

  private blobOf(span: Span): Promise<Blob> {
    return this.parts.engine.ask((remote) => remote.slice(span));
  }

  private async bytesOf(span: Span): Promise<Uint8Array> {
    return new Uint8Array(await (await this.blobOf(span)).arrayBuffer());
  }
}
