import { element, fetchFile, onClick, required } from "./dom.js";

const FEEDBACK_MILLISECONDS = 1800;

export function enableCopy(): void {
  onClick("[data-copy]", (button) => copyFor(button, textFor(button)));
}

/** Copies a text, and says on the button for a moment how that went. */
export async function copyFor(button: HTMLElement, text: Promise<string>): Promise<void> {
  const label = required("span", button);
  const usual = (label.dataset.usual ??= label.textContent);
  label.textContent = await writeClipboard(text).then(
    () => "Copied",
    () => "Could not copy",
  );
  setTimeout(() => (label.textContent = usual), FEEDBACK_MILLISECONDS);
}

/** A file is fetched rather than read from the page, which may show only its start. */
async function textFor(button: HTMLElement): Promise<string> {
  const from = button.dataset.copy ?? "";
  if (from !== "beside") return (await fetchFile(from)).text();
  return required("pre", button.closest("figure") ?? button).textContent;
}

async function writeClipboard(text: Promise<string>): Promise<void> {
  if (!isSecureContext) return copyBySelection(await text);
  // Safari allows a write only during the click, so it gets the promise of the text.
  const blob = text.then((content) => new Blob([content], { type: "text/plain" }));
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

/** A site on plain http, as on an intranet, has no clipboard interface. */
function copyBySelection(text: string): void {
  const area = element("textarea", { value: text, className: "visually-hidden" });
  document.body.append(area);
  area.select();
  const legacy: { execCommand(name: string): boolean } = document;
  const isCopied = legacy.execCommand("copy");
  area.remove();
  if (!isCopied) throw new Error("the browser refused to copy");
}
