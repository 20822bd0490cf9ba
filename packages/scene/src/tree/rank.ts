// The painting order of a tree: a node, then its children by `z`, and among equals by `serial`.

/** A place in that order. A node is one, and so is a point between two nodes. */
export interface Rank {
  readonly z: number;
  readonly serial: number;
  readonly parent: Rank | undefined;
  /** How many ancestors it has. */
  readonly depth: number;
}

/** A stretch of the order, which holds `from` and ends before `to`. */
export interface Span {
  readonly from: Rank;
  readonly to: Rank;
}

export function bottomToTop(a: Rank, b: Rank): number {
  if (a.parent === b.parent) return amongSiblings(a, b);
  const deeper = a.depth - b.depth;
  const order = bottomToTop(deeper < 0 ? a : (a.parent as Rank), deeper > 0 ? b : (b.parent as Rank));
  return order || deeper || amongSiblings(a, b);
}

export function amongSiblings(a: Rank, b: Rank): number {
  return a.z === b.z ? a.serial - b.serial : a.z - b.z;
}

/** Whether it is the ancestor itself, or in its subtree. */
export function isWithin(node: Rank | undefined, ancestor: Rank): boolean {
  let current = node;
  while (current && current.depth > ancestor.depth) current = current.parent;
  return current === ancestor;
}

/** Of a node and its descendants. It stays where it is if the node leaves. */
export const subtreeSpan = ({ z, serial, parent, depth }: Rank): Span => ({
  from: { z, serial, parent, depth },
  to: { z, serial: serial + 0.5, parent, depth },
});

/** Of its descendants alone. */
export const childrenSpan = (node: Rank): Span => ({
  from: { z: -Infinity, serial: -1, parent: node, depth: node.depth + 1 },
  to: subtreeSpan(node).to,
});

export const spanHolds = ({ from, to }: Span, rank: Rank): boolean =>
  bottomToTop(from, rank) <= 0 && bottomToTop(rank, to) < 0;

export const spanEncloses = (outer: Span, { from, to }: Span): boolean =>
  bottomToTop(outer.from, from) <= 0 && bottomToTop(to, outer.to) <= 0;

export const spansOverlap = (a: Span, b: Span): boolean =>
  bottomToTop(a.from, b.to) < 0 && bottomToTop(b.from, a.to) < 0;

/** The part of a list, which is bottom to top, that lies in a span. */
export const sliceSpan = <T extends Rank>(list: readonly T[], { from, to }: Span): T[] =>
  list.slice(countBelow(list, from), countBelow(list, to));

/** The list is bottom to top. */
export function countBelow(list: readonly Rank[], rank: Rank): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bottomToTop(list[middle], rank) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
