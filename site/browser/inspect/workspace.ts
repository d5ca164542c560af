import { describeFailure } from "../../../scripts/inspect/failure.js";
import type { Selection, SourceInfo } from "../../../scripts/inspect/tree/view-model.js";
import { count } from "../../../scripts/text.js";
import { fileSize } from "../../views/numbers.js";
import { element, required } from "../dom.js";
import { parseOffset } from "../offset-finder.js";
import { describeSelection, withCodeElements, type PageOf } from "./details.js";
import type { Engine } from "./engine.js";
import { HexView } from "./hex-view.js";
import type { Status } from "./status.js";
import { TreeView } from "./tree-view.js";

export interface WorkspaceParts {
  root: HTMLElement;
  file: File;
  engine: Engine;
  status: Status;
  pageOf: PageOf;
  /** Ends with the file, and takes every listener with it. */
  signal: AbortSignal;
  onError(error: unknown): void;
}

type Question = Parameters<typeof Engine.prototype.ask<Selection>>[0];

/** An open file: keeps the tree, the bytes and the details on one selection. */
export class Workspace {
  private readonly tree: TreeView;
  private readonly hex: HexView;
  private queue = Promise.resolve();

  constructor(
    private readonly parts: WorkspaceParts,
    private selection: Selection,
  ) {
    const { root, file, engine, signal, onError } = parts;
    const orElse =
      <Answer>(fallback: Answer) =>
      (error: unknown) => (onError(error), fallback);
    const rows = (from: number, count: number) =>
      engine.ask((remote) => remote.rows(from, count)).catch(orElse([]));
    const hex = (source: number, from: number, to: number) =>
      engine
        .ask((remote) => remote.hex(source, from, to))
        .catch(orElse({ bytes: new Uint8Array(), fields: [] }));
    this.tree = new TreeView(
      required(".inspector-tree", root),
      {
        rows,
        act: (rowFrom, action) => this.select((remote) => remote.act(rowFrom(this.selection.row), action)),
      },
      signal,
    );
    this.hex = new HexView(
      required(".inspector-hex", root),
      { hex, locate: (source, offset) => this.select((remote) => remote.locate(source, offset), true) },
      signal,
    );

    required(".file-name", root).textContent = file.name;
    required(".file-size", root).textContent = fileSize(file.size);
    const { failure } = selection;
    required(".inspector-failure", root).hidden = !failure;
    if (failure)
      required(".inspector-failure span", root).replaceChildren(
        ...withCodeElements(describeFailure(failure)),
      );
    this.listen();
    this.show(false);
  }

  private listen(): void {
    const { root, signal, onError } = this.parts;
    const onClick = (name: string, act: () => void) =>
      required(`[data-act=${name}]`, root).addEventListener("click", act, { signal });
    onClick("export", () => void this.exportJson().catch(onError));
    onClick("failure", () => this.select((remote) => remote.showFailure()));
    const input = required<HTMLInputElement>(".inspector-offset", root);
    input.value = "";
    const goToOffset = ({ key }: KeyboardEvent) => {
      const offset = parseOffset(input.value.trim());
      input.ariaInvalid = String(key === "Enter" && offset === undefined);
      if (key === "Enter" && offset !== undefined) this.hex.goTo(offset);
    };
    input.addEventListener("keydown", goToOffset, { signal });
  }

  /** One at a time and in order, as each may start from the selection before it. */
  private select(question: Question, isFromHex = false): void {
    const { engine, status, onError } = this.parts;
    this.queue = this.queue
      .then(async () => {
        this.selection = await status.during("Reading…", engine.ask(question));
        this.show(isFromHex);
      })
      .catch(onError);
  }

  private show(isFromHex: boolean): void {
    const { selection } = this;
    const { sources, span } = selection;
    const wanted = isFromHex || !span ? this.hex.source.id : span.source;

    this.showSource(sources.find(({ id }) => id === wanted) ?? sources[0] ?? this.hex.source, isFromHex);
    this.tree.show(selection);
    required(".inspector-details", this.parts.root).replaceChildren(
      ...describeSelection(selection, this.parts.pageOf),
    );
  }

  private showSource(shown: SourceInfo, keepsCursor = false): void {
    const { sources, span } = this.selection;
    const bar = required(".inspector-sources", this.parts.root);
    const hadFocus = bar.contains(document.activeElement);

    const buttons = sources.map((source) =>
      element(
        "button",
        {
          ariaPressed: String(source === shown),
          title: fileSize(source.size),
          onclick: () => this.showSource(source),
        },
        source.label,
      ),
    );
    bar.replaceChildren(...buttons);
    // The whole file, highlighted, would only hide its fields.
    this.hex.show(shown, this.selection.row === 0 ? undefined : span, keepsCursor);
    if (hadFocus) buttons[sources.indexOf(shown)]?.focus();
  }

  private async exportJson(): Promise<void> {
    const { engine, status, file } = this.parts;
    const { json, failureCount } = await status.during(
      "Writing JSON…",
      engine.ask((remote) => remote.exportJson()),
    );
    const href = URL.createObjectURL(json);
    element("a", { href, download: `${file.name}.json` }).click();
    this.parts.signal.addEventListener("abort", () => URL.revokeObjectURL(href));
    status.say(
      failureCount === 0 ? "" : `The JSON marks ${count(failureCount, "value")} that could not be read.`,
    );
  }
}
