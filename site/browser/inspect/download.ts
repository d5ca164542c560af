import { element } from "../dom.js";

/** Offers data as a file. Its memory is freed when `signal` ends. */
export function download(data: Blob, name: string, signal: AbortSignal): void {
  const href = URL.createObjectURL(data);
  element("a", { href, download: name }).click();
  signal.addEventListener("abort", () => URL.revokeObjectURL(href));
}
