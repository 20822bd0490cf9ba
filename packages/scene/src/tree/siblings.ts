import { amongSiblings, childrenSpan, type Rank, type Span } from './rank.ts';

/** The children of one node. */
export class Siblings<T extends Rank, Tree> {
  /** Kept here, and not in each node, to save memory. */
  readonly tree: Tree;
  /** Only the root's have none. */
  readonly parent: T | undefined;
  readonly nodes = new Set<T>();
  /** That of its nodes. */
  depth: number;
  /** The tree's count of `removals` when the parent was last found to be in it. */
  attachedAt = -1;
  /** No node is above the one that has had these. */
  #topZ = -Infinity;
  #topSerial = -1;
  #sorted: T[] | undefined;
  /** The one node that has been deleted since. Taking it out is quicker than sorting anew. */
  #gone: T | undefined;

  constructor(tree: Tree, parent: T | undefined) {
    this.tree = tree;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Bottom to top. */
  get sorted(): readonly T[] {
    if (this.#gone) this.#sorted?.splice(this.#sorted.indexOf(this.#gone), 1);
    this.#gone = undefined;
    this.#sorted ??= [...this.nodes].sort(amongSiblings);
    return this.#sorted;
  }

  /** Holds the nodes and their subtrees, and often ends with the last. They have a parent. */
  get span(): Span {
    const { from } = childrenSpan(this.parent as T);
    return { from, to: { ...from, z: this.#topZ, serial: this.#topSerial + 0.5 } };
  }

  /** Also for one of its nodes that has another `z`. */
  add(node: T): void {
    const { z, serial } = node;
    if (z > this.#topZ || (z === this.#topZ && serial > this.#topSerial))
      [this.#topZ, this.#topSerial] = [z, serial];
    this.nodes.add(node);
    this.#forgetOrder();
  }

  delete(node: T): void {
    if (!this.nodes.delete(node)) return;
    if (this.#gone) this.#forgetOrder();
    else if (this.#sorted) this.#gone = node;
  }

  #forgetOrder(): void {
    this.#sorted = this.#gone = undefined;
  }
}
