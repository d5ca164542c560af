import type { TreeNode } from "./node.js";

/** A node that is open, with those of its children that are. */
interface Branch {
  node: TreeNode;
  open: Map<number, Branch>;
  /** How many rows show below it. */
  rows: number;
}

const branchFor = (node: TreeNode): Branch => ({ node, open: new Map(), rows: node.childCount });

/** The tree as a list of visible rows. Its cost follows the number of open nodes, not of rows. */
export class Outline {
  private readonly top: Branch;

  /** The root is always open, and is row 0. */
  constructor(root: TreeNode) {
    this.top = branchFor(root);
  }

  get rowCount(): number {
    return 1 + this.top.rows;
  }

  /** The node in a row, which must exist. */
  at(row: number): TreeNode {
    return row === 0 ? this.top.node : nodeBelow(this.top, row - 1);
  }

  /** Opens what hides a node, and gives its row. */
  reveal(node: TreeNode): number {
    if (node.place) this.open(node.place.parent);
    let row = 0;
    let branch: Branch | undefined = this.top;
    for (const { index } of node.lineage) {
      row += 1 + index;
      for (const [other, inner] of branch?.open ?? []) if (other < index) row += inner.rows;
      branch = branch?.open.get(index);
    }
    return row;
  }

  /** Every open node, each before those inside it. */
  *openNodes(branch = this.top): Generator<TreeNode> {
    for (const inner of branch.open.values()) {
      yield inner.node;
      yield* this.openNodes(inner);
    }
  }

  isOpen(node: TreeNode): boolean {
    return this.branchesTo(node).length > node.lineage.length;
  }

  /** Opens a node and its ancestors. */
  open(node: TreeNode): void {
    const branches = this.branchesTo(node);
    for (const closed of node.lineage.slice(branches.length - 1)) {
      const opened = branchFor(closed);
      branches.at(-1)?.open.set(closed.index, opened);
      for (const outer of branches) outer.rows += opened.rows;
      branches.push(opened);
    }
  }

  close(node: TreeNode): void {
    if (!node.place || !this.isOpen(node)) return;
    const branches = this.branchesTo(node);
    const rows = branches.pop()?.rows ?? 0;
    branches.at(-1)?.open.delete(node.index);
    for (const outer of branches) outer.rows -= rows;
  }

  /** The root's branch and those on the way to a node, as far as they are open. */
  private branchesTo(node: TreeNode): Branch[] {
    const branches = [this.top];
    for (const { index } of node.lineage) {
      const inner = branches.at(-1)?.open.get(index);
      if (!inner) break;
      branches.push(inner);
    }
    return branches;
  }
}

function nodeBelow(branch: Branch, row: number): TreeNode {
  let index = row;
  for (const [opened, inner] of [...branch.open].sort(([a], [b]) => a - b)) {
    if (index <= opened) break;
    const { rows } = inner;
    if (index <= opened + rows) return nodeBelow(inner, index - opened - 1);
    index -= rows;
  }
  return branch.node.child(index);
}
