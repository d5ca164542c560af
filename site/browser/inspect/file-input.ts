import { required } from "../dom.js";

/** Calls back with each file that is chosen in an `<Inspector>`, or dropped anywhere on its page. */
export function onFile(root: HTMLElement, take: (file: File) => void): void {
  const input = required<HTMLInputElement>("input[type=file]", root);
  required("[data-act=choose]", root).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    input.value = ""; // Or choosing the same file again would do nothing.
    if (file) take(file);
  });

  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const setDragging = (isDragging: boolean) => root.classList.toggle("dragging", isDragging);
  document.addEventListener("dragover", (event) => {
    if (setDragging(hasFiles(event))) event.preventDefault();
  });
  document.addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || setDragging(false));
  document.addEventListener("drop", (event) => {
    setDragging(false);
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    root.scrollIntoView({ block: "nearest" });
    take(file);
  });
}

/** For when the inspector's own code cannot be fetched. */
export function sayOffline(root: HTMLElement): void {
  required(".inspector-status [role=status]", root).textContent =
    "The inspector could not be loaded. Check the connection and reload the page.";
}

export const KEPT_KEY = `ksy-gallery:open:${location.pathname}`;

/** Whether a file was open here when `dev` reloaded the page. */
export const wasOpen = (): boolean =>
  document.querySelector("script[src$='/live.js']") !== null && sessionStorage.getItem(KEPT_KEY) !== null;
