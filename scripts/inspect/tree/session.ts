import type { Reading } from "../reading.js";
import type { Source } from "../runtime/sources.js";
import { ByteMap } from "./byte-map.js";
import { labelOf, toneOf, typeNameOf, valueTextOf } from "./caption.js";
import { TreeNode } from "./node.js";
import { Outline } from "./outline.js";
import { describeNode, failedBelow } from "./selection.js";
import { summaryOf } from "./summary.js";
import type { HexWindow, Row, Selection, TreeState } from "./view-model.js";

const ROW_VALUE_LENGTH = 72;
/** At first, nodes are opened from the top until about this many rows show. */
const FIRST_ROWS = 24;
const FIRST_DEPTH = 2;

/** What a key or a click may ask of a row. `in` and `out` are what the right and left arrows do in a tree. */
export type Action = "select" | "toggle" | "in" | "out";

/** One file being looked at: which nodes are open, and the answers that a tree and a hex view need. */
export class Session {
  readonly root: TreeNode;
  readonly map: ByteMap;
  selected: TreeNode;
  private readonly outline: Outline;
  private readonly sources = new Map<number, Source>();

  constructor(private readonly reading: Reading) {
    this.selected = this.root = new TreeNode(reading);
    this.outline = new Outline(this.root);
    this.map = new ByteMap(this.root);
    this.sources.set(reading.sources.file.id, reading.sources.file);
  }

  /** Opens the first rows, and selects the value that failed or else the root. */
  start(): Selection {
    for (let row = 1; row < this.outline.rowCount && row < FIRST_ROWS; row++) {
      const node = this.outline.at(row);
      const depth = node.lineage.length;
      // The items of a list say more closed, a line each.
      const isOneOfMany = node.place?.isItem && node.place.parent.childCount > 1;
      const isSmall = node.childCount <= FIRST_ROWS && depth <= FIRST_DEPTH && !isOneOfMany;
      if (!node.isComputed && node.childCount > 0 && (isSmall || depth === 1)) this.outline.open(node);
    }
    return this.showFailure();
  }

  get state(): TreeState {
    const stepsTo = (node: TreeNode) => node.lineage.map(({ step }) => step);
    return { open: Array.from(this.outline.openNodes(), stepsTo), selected: stepsTo(this.selected) };
  }

  /** Starts where another reading was. A value that is gone gives way to the nearest that held it. */
  resume({ open, selected }: TreeState): Selection {
    for (const steps of open) {
      const node = this.root.follow(steps);
      if (node.lineage.length === steps.length && node.childCount > 0) this.outline.open(node);
    }
    return this.select(this.root.follow(selected));
  }

  /** Selects the value at which reading stopped, or the root where it did not. */
  showFailure(): Selection {
    return this.select(failedBelow(this.root) ?? this.root);
  }

  rows(from: number, count: number): Row[] {
    this.reading.budget.renew();
    const length = Math.max(0, Math.min(count, this.outline.rowCount - from));
    return Array.from({ length }, (_, i) => this.describeRow(from + i));
  }

  act(row: number, action: Action): Selection {
    this.reading.budget.renew();
    const { outline } = this;
    const node = outline.at(Math.max(0, Math.min(row, outline.rowCount - 1)));
    const wasOpen = outline.isOpen(node);
    if (action === "out" && !wasOpen) return this.select(node.place?.parent ?? node);
    if (action === "in" && wasOpen && node.childCount > 0) return this.select(node.child(0));
    if (action !== "select" && wasOpen) outline.close(node);
    else if (action !== "select") {
      node.read();
      if (node.childCount > 0) outline.open(node);
    }
    return this.select(node);
  }

  /** Selects the value that a byte belongs to. */
  locate(source: number, offset: number): Selection {
    this.reading.budget.renew();
    return this.select(this.map.find(this.source(source), offset));
  }

  hex(id: number, from: number, to: number): HexWindow {
    const source = this.source(id);
    const leaves = [...this.map.within(source, from, to)].filter(({ isLeaf, node }) => isLeaf && node.place);
    const fields = leaves.map(({ node, range: { start, end } }) => ({ start, end, tone: toneOf(node) }));
    // A view paints them in order, so the narrowest shows.
    fields.sort((a, b) => b.end - b.start - (a.end - a.start));
    return { bytes: source.bytes.slice(from, to), fields };
  }

  source(id: number): Source {
    return this.sources.get(id) ?? this.reading.sources.file;
  }

  select(node: TreeNode): Selection {
    this.selected = node;
    node.read();
    for (const each of node.lineage) {
      this.map.notice(each);
      for (const source of [each.processed, each.range?.source])
        if (source) this.sources.set(source.id, source);
    }
    return { row: this.outline.reveal(node), rowCount: this.outline.rowCount, ...describeNode(node) };
  }

  private describeRow(row: number): Row {
    const node = this.outline.at(row);
    // A computed value costs little, so showing it is demand enough.
    if (node.isComputed) node.read();
    this.map.notice(node);
    const value = node.cause?.reason ?? valueTextOf(node, ROW_VALUE_LENGTH);
    const isLeaf = node.childCount === 0;
    const folded = this.outline.isOpen(node) ? "open" : "closed";
    // An item has no name, so it keeps its summary while it is open.
    const isSummed =
      (folded === "closed" || node.place?.isItem) && !isLeaf && (value === "" || Array.isArray(node.value));
    return {
      row,
      depth: node.lineage.length,
      label: labelOf(node),
      typeName: node.place ? typeNameOf(node) : "",
      value: [value, isSummed ? summaryOf(node, ROW_VALUE_LENGTH) : ""].filter(Boolean).join(": "),
      state: node.isUnread ? "unread" : isLeaf ? "leaf" : folded,
      ...((node.cause ?? node.fault) && { failed: node.cause ? "here" : "below" }),
      ...(isLeaf && node.place && node.range && { tone: toneOf(node) }),
      position: node.index + 1,
      siblings: node.place?.parent.childCount ?? 1,
    };
  }
}
