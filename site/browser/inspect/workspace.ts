import { describeFailure, type Failure } from "../../../scripts/inspect/failure.js";
import type {
  FindMode,
  Selection,
  SourceInfo,
  Span,
  TreeState,
} from "../../../scripts/inspect/tree/view-model.js";
import { fileSize } from "../../views/numbers.js";
import { element, required } from "../dom.js";
import { BytesPanel } from "./bytes-panel.js";
import { describeSelection, withCodeElements } from "./details.js";
import type { Engine } from "./engine.js";
import { HexView } from "./hex-view.js";
import type { WorkspaceParts } from "./parts.js";
import { listenToToolbar } from "./toolbar.js";
import { TreeView } from "./tree-view.js";

type Question = Parameters<typeof Engine.prototype.ask<Selection>>[0];

/** What a reader has done with an open file. */
export interface View {
  tree: TreeState;
  range: Span | undefined;
  scrolled: { tree: number; hex: number };
}

/** An open file: keeps the tree, the bytes and the details on one selection. */
export class Workspace {
  private readonly tree: TreeView;
  private readonly hex: HexView;
  private queue = Promise.resolve();

  constructor(
    private readonly parts: WorkspaceParts,
    private selection: Selection,
    failure: Failure | undefined,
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
    const bytes = new BytesPanel(parts);
    this.hex = new HexView(
      required(".inspector-hex", root),
      {
        hex,
        locate: (source, offset) => this.select((remote) => remote.locate(source, offset), true),
        onSpan: (span) => void bytes.show(span).catch(onError),
      },
      signal,
    );

    required(".file-name", root).textContent = file.name;
    required(".file-size", root).textContent = fileSize(file.size);
    required(".inspector-failure", root).hidden = !failure;
    if (failure)
      required(".inspector-failure span", root).replaceChildren(
        ...withCodeElements(describeFailure(failure)),
      );
    listenToToolbar(parts, {
      hex: this.hex,
      find: (mode, text) => this.find(mode, text),
      showFailure: () => this.select((remote) => remote.showFailure()),
    });
    this.show(false);
  }

  async view(): Promise<View> {
    await this.queue;
    const scrolled = { tree: this.tree.list.top, hex: this.hex.list.top };
    return { tree: await this.parts.engine.ask((remote) => remote.state()), range: this.hex.range, scrolled };
  }

  /** Puts back what the worker does not keep of a view. */
  restore({ range, scrolled }: View): void {
    if (range?.source === this.hex.source.id) this.hex.selectRange(range.end - 1, range.start);
    this.tree.list.scrollTo(scrolled.tree);
    this.hex.list.scrollTo(scrolled.hex);
  }

  /** One at a time and in order, as each may start from the selection before it. */
  private enqueue(work: () => Promise<void>): void {
    this.queue = this.queue.then(work).catch(this.parts.onError);
  }

  private select(question: Question, isFromHex = false): void {
    const { engine, status } = this.parts;
    this.enqueue(async () => {
      this.selection = await status.during("Reading…", engine.ask(question));
      this.show(isFromHex);
    });
  }

  private find(mode: FindMode, text: string): void {
    const { engine, status, root } = this.parts;
    this.enqueue(async () => {
      const { source, range, cursor } = this.hex;
      const at = {
        source: source.id,
        offset: !range ? cursor : mode === "gap" ? range.end : range.start + 1,
      };
      const found = await status.during(
        "Searching…",
        engine.ask((remote) => remote.find(mode, text, at)),
      );
      if (!found.selection)
        return void (required(".inspector-found", root).textContent = found.message ?? "");
      this.selection = found.selection;
      this.show(found.span !== undefined);
      if (found.span) this.hex.selectRange(found.span.end - 1, found.span.start);
    });
  }

  private show(isFromHex: boolean): void {
    const { selection } = this;
    const { sources, span } = selection;
    const wanted = isFromHex || !span ? this.hex.source.id : span.source;

    this.showSource(sources.find(({ id }) => id === wanted) ?? sources[0] ?? this.hex.source, isFromHex);
    this.tree.show(selection);
    required(".inspector-found", this.parts.root).textContent = "";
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
}
