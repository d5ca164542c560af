// The box on the home page. Its results stand in place of the catalogue, and its code loads on first use.
import { required } from "../dom.js";
import type { SearchBox } from "./box.js";

const input = required<HTMLInputElement>("#filter");
const [list, status] = [required("#filter-search"), required("#filter-status")];
let box: Promise<SearchBox> | undefined;
const load = () =>
  (box ??= import("./box.js").then(({ SearchBox }) => new SearchBox({ input, list, status })));

async function search(): Promise<void> {
  required(".catalogue").hidden = input.value.trim() !== "";
  list.ariaBusy = "true";
  await (await load()).refresh();
}

input.addEventListener("input", search);
input.addEventListener("keydown", async (event) => {
  if (event.key === "Enter" && !event.isComposing) await (await load()).openSelected();
});
// The browser restores the text when the reader comes back.
addEventListener("pageshow", () => input.value && void search());
