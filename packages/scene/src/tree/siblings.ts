import { amongSiblings, type Rank } from '@touchup/paint/internal';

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
  #sorted: T[] | undefined;
  /** The one node that has been deleted since. Taking it out is quicker than sorting anew. */
  #gone: T | undefined;

  constructor(tree: Tree, parent: T | undefined) {
    this.tree = tree;
    this.parent = parent;
    this.depth = parent ? (parent.depth ?? 0) + 1 : 0;
  }

  /** Bottom to top. */
  get sorted(): readonly T[] {
    if (this.#gone) this.#sorted?.splice(this.#sorted.indexOf(this.#gone), 1);
    this.#gone = undefined;
    this.#sorted ??= [...this.nodes].sort(amongSiblings);
    return this.#sorted;
  }

  add(node: T): void {
    this.nodes.add(node);
    this.reorder();
  }

  delete(node: T): void {
    if (!this.nodes.delete(node)) return;
    if (this.#gone) this.reorder();
    else if (this.#sorted) this.#gone = node;
  }

  reorder(): void {
    this.#sorted = this.#gone = undefined;
  }
}
