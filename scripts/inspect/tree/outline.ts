import type { TreeNode } from "./node.js";

/** A node that is open, with those of its children that are. */
interface Branch {
  node: TreeNode;
  open: Map<number, Branch>;
}

const rowsBelow = (branch: Branch): number =>
  [...branch.open.values()].reduce((sum, inner) => sum + rowsBelow(inner), branch.node.childCount);

/** The tree as a list of visible rows. Its cost follows the number of open nodes, not of rows. */
export class Outline {
  private readonly top: Branch;

  /** The root is always open, and is row 0. */
  constructor(root: TreeNode) {
    this.top = { node: root, open: new Map() };
  }

  get rowCount(): number {
    return 1 + rowsBelow(this.top);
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
      for (const [other, inner] of branch?.open ?? []) if (other < index) row += rowsBelow(inner);
      branch = branch?.open.get(index);
    }
    return row;
  }

  isOpen(node: TreeNode): boolean {
    return this.branchOf(node) !== undefined;
  }

  /** Opens a node and its ancestors. */
  open(node: TreeNode): void {
    let branch = this.top;
    for (const each of node.lineage) {
      const inner = branch.open.get(each.index) ?? { node: each, open: new Map() };
      branch.open.set(each.index, inner);
      branch = inner;
    }
  }

  close(node: TreeNode): void {
    if (node.place) this.branchOf(node.place.parent)?.open.delete(node.index);
  }

  private branchOf(node: TreeNode): Branch | undefined {
    return node.lineage.reduce<Branch | undefined>((branch, { index }) => branch?.open.get(index), this.top);
  }
}

function nodeBelow(branch: Branch, row: number): TreeNode {
  let index = row;
  for (const [opened, inner] of [...branch.open].sort(([a], [b]) => a - b)) {
    if (index <= opened) break;
    const rows = rowsBelow(inner);
    if (index <= opened + rows) return nodeBelow(inner, index - opened - 1);
    index -= rows;
  }
  return branch.node.child(index);
}
