import { onClick, required } from "../dom.js";

/** Opens the search dialog on `/`, Ctrl-K or a click. It takes typing at once, while its code loads. */
export function enableSearch(): void {
  const dialog = required<HTMLDialogElement>("#search");
  const input = required<HTMLInputElement>("input", dialog);
  const load = () => import("./dialog.js");

  const open = async (query?: string) => {
    if (query !== undefined) input.value = query;
    if (!dialog.open) dialog.showModal();
    input.select();
    await (await load()).box.refresh();
  };
  onClick("[data-open-search]", ({ dataset }) => {
    void open(document.querySelector<HTMLInputElement>(`input[id="${dataset.openSearch}"]`)?.value);
  });
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
    const hasModifier = event.ctrlKey || event.metaKey;
    if (hasModifier ? event.key !== "k" : event.key !== "/" || isTyping) return;
    event.preventDefault();
    void open();
  });
  input.addEventListener("keydown", async (event) => {
    if (event.key === "Enter" && !event.isComposing) await (await load()).box.openSelected();
  });
  // A click on the dialog itself, not on something in it, is a click on its backdrop.
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest("a, [data-close-search]")))
      dialog.close();
  });
}
