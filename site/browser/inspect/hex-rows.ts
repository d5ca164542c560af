import { byteCharacter, hexPairs } from "../../../scripts/inspect/preview.js";
import type { HexWindow, Span } from "../../../scripts/inspect/tree/view-model.js";
import { element } from "../dom.js";

export interface HexLayout {
  /** The offset of the window's first byte. */
  from: number;
  columns: number;
  span: Span | undefined;
  cursor: number;
}

/** Draws a window of bytes. Neighbours that look alike share an element, which keeps scrolling cheap. */
export function drawHexRows(
  { bytes, fields }: HexWindow,
  { from, columns, span, cursor }: HexLayout,
): HTMLElement[] {
  const owners = new Array<HexWindow["fields"][number] | undefined>(bytes.length);
  for (const field of fields) owners.fill(field, Math.max(0, field.start - from), field.end - from);
  const classOf = (at: number) => {
    const [offset, owner] = [from + at, owners[at]];
    const isSelected = span !== undefined && offset >= span.start && offset < span.end;
    return `${owner ? `tint-${owner.tone}` : "unclaimed"}${isSelected ? " selected" : ""}${offset === cursor ? " cursor" : ""}`;
  };

  return Array.from({ length: Math.ceil(bytes.length / columns) }, (_, row) => {
    const [hex, text] = ["hex-bytes", "hex-text"].map((className) => element("span", { className })) as [
      HTMLElement,
      HTMLElement,
    ];
    const rowEnd = Math.min((row + 1) * columns, bytes.length);
    for (let start = row * columns, end = start + 1; start < rowEnd; start = end++) {
      const look = classOf(start);
      while (end < rowEnd && owners[end] === owners[start] && classOf(end) === look) end++;
      const className = owners[start]?.start === from + start ? `${look} first` : look;
      const run = (content: string) => {
        const made = element("span", { className }, content);
        made.setAttribute("data-bytes", `${from + start} ${end - start}`);
        return made;
      };
      hex.append(run(hexPairs(bytes.subarray(start, end))));
      text.append(run(Array.from(bytes.subarray(start, end), byteCharacter).join("")));
    }
    const offset = element(
      "span",
      { className: "hex-offset" },
      (from + row * columns).toString(16).padStart(8, "0"),
    );
    return element("div", { className: "hex-row" }, offset, hex, text);
  });
}

/** The offset of the byte under the pointer, if there is one. */
export function offsetAt({ target, clientX }: MouseEvent): number | undefined {
  if (!(target instanceof HTMLElement) || target.dataset.bytes === undefined) return undefined;
  const [start = 0, length = 1] = target.dataset.bytes.split(" ").map(Number);
  const { left, width } = target.getBoundingClientRect();
  return start + Math.max(0, Math.min(length - 1, Math.floor(((clientX - left) / width) * length)));
}
