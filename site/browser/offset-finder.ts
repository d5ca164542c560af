import { hex } from "../views/numbers.js";
import { required } from "./dom.js";

/** `28`, `0x1C`, `1C` or `1Ch`; also `0000001c` and `00000020`, as a hex dump writes offsets. */
export function parseOffset(text: string): number | undefined {
  if (/^(?:0|[1-9]\d*)$/.test(text)) return Number(text);
  const digits = /^(?:0x|\$)?([\da-f]+)h?$/i.exec(text)?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

/** Answers “what is at this offset?” from the table of fixed offsets. */
export function enableOffsetFinder(): void {
  const input = document.querySelector<HTMLInputElement>("#find-offset");
  if (!input) return;
  const table = required(".offsets");
  const rows = [...table.querySelectorAll<HTMLElement>("[data-offset-bits]")];

  // A choice of variant, here or in any type, changes the answer too.
  document.addEventListener("input", () => {
    const offset = parseOffset(input.value.trim());
    const found = rows.filter((row) => {
      const { dataset } = row;
      const start = Number(dataset.offsetBits);
      // Of a field whose size varies, only the first byte is certain.
      return (
        offset !== undefined &&
        start < offset * 8 + 8 &&
        start + Number(dataset.sizeBits ?? 8) > offset * 8 &&
        row.checkVisibility()
      );
    });
    for (const row of rows) row.classList.toggle("found", found.includes(row));
    if (found[0]) table.scrollTop = found[0].offsetTop - table.clientHeight / 3;

    const names = found.map((row) => required(".name", row).textContent).join(", ");
    required("#offset-answer").textContent =
      offset === undefined
        ? ""
        : `${hex(offset)} (${offset}): ${names || "what is there depends on the file"}`;
  });
}
