import type { FindMode } from "../../../scripts/inspect/tree/view-model.js";
import { count } from "../../../scripts/text.js";
import { required } from "../dom.js";
import { parseOffset } from "../offset-finder.js";
import { download } from "./download.js";
import type { HexView } from "./hex-view.js";
import type { WorkspaceParts } from "./parts.js";

interface Controlled {
  hex: HexView;
  find(mode: FindMode, text: string): void;
  showFailure(): void;
}

/** Wires the buttons and fields above an open file. */
export function listenToToolbar(parts: WorkspaceParts, { hex, find, showFailure }: Controlled): void {
  const { root, signal, onError } = parts;
  const onClick = (name: string, act: () => void) =>
    required(`[data-act=${name}]`, root).addEventListener("click", act, { signal });
  const onEnter = (input: HTMLInputElement, act: () => void) =>
    input.addEventListener("keydown", ({ key }) => (key === "Enter" ? act() : (input.ariaInvalid = null)), {
      signal,
    });
  onClick("export", () => void exportJson(parts).catch(onError));
  onClick("failure", showFailure);
  onClick("gap", () => find("gap", ""));

  const sought = required<HTMLInputElement>(".inspector-find input", root);
  const findNext = () =>
    sought.value.trim() &&
    find(required<HTMLSelectElement>(".inspector-find select", root).value as FindMode, sought.value);
  onEnter(sought, findNext);
  onClick("find", findNext);

  const place = required<HTMLInputElement>(".inspector-offset", root);
  place.value = "";
  onEnter(place, () => {
    const [first = "", sign, second = ""] = place.value.split(/([-+])(.*)/).map((part) => part.trim());
    const [from, more] = [parseOffset(first), sign ? parseOffset(second) : 0];
    place.ariaInvalid = String(from === undefined || more === undefined);
    if (from === undefined || more === undefined) return;
    parts.status.say(from < hex.size ? "" : `That is past the end: there are ${count(hex.size, "byte")}.`);
    if (sign) hex.selectRange(sign === "+" ? from + Math.max(more, 1) - 1 : more, from);
    else hex.goTo(from);
  });
}

async function exportJson({ engine, status, file, signal }: WorkspaceParts): Promise<void> {
  const { json, failureCount } = await status.during(
    "Writing JSON…",
    engine.ask((remote) => remote.exportJson()),
  );
  download(json, `${file.name}.json`, signal);
  status.say(
    failureCount === 0 ? "" : `The JSON marks ${count(failureCount, "value")} that could not be read.`,
  );
}
