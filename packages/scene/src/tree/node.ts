// The tree as users have asked for it. It knows nothing of pixels, and tells an observer of each change.
import type { Canvas, Context } from '@touchup/paint/internal';
import {
  type Box,
  checkFinite,
  checkFunction,
  checkNumber,
  checkObject,
  show,
  wrongType,
} from '@touchup/region/internal';
import type { ItemOptions, View } from '../types.ts';
import { checkHit, checkScale, checkVisible, readOptionalRect } from './checks.ts';
import { changePaneOptions, type Draw, type Hit, NO_PANE_OPTIONS, type PaneOptions } from './options.ts';
import { isWithin, type Rank } from './rank.ts';
import { Siblings } from './siblings.ts';

/** How many levels a tree may have below its root. It is walked by recursion. */
const MAX_DEPTH = 1024;

/** The `draw` of a node that has none. */
export function drawNothing(): void {}

export const HOME: View = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, scale: 1 });

/** `R` is the record that the observer keeps beside each node. */
export interface TreeObserver<R> {
  recordFor(node: TreeNode<R>): R;
  /** It is new, or has other options. */
  changed(node: TreeNode<R>): void;
  /** Its drawing has changed: within these local boxes, or anywhere. */
  redrawn(node: TreeNode<R>, boxes?: Box[]): void;
  /** Its `x` or `y` is about to change. */
  willMove(node: TreeNode<R>): void;
  /** Its `z` is about to change. */
  willReorder(node: TreeNode<R>): void;
  /** It is about to leave its parent, for good or for another. */
  willLeave(node: TreeNode<R>, isForGood: boolean): void;
  /** It has another parent, or the same one anew. */
  reparented(node: TreeNode<R>): void;
}

/** What the nodes of one tree share. */
export interface Tree<R> {
  readonly observer: TreeObserver<R>;
  /** To check colours with. */
  readonly ctx: Context;
  /** How many nodes have been added. */
  additions: number;
  /** How many nodes with children have been removed. */
  removals: number;
}

type Children<R> = Siblings<TreeNode<R>, Tree<R>>;

/** Only its own methods change its options and its place in the tree. */
export class TreeNode<R = unknown> implements Rank {
  x = 0;
  y = 0;
  z = 0;
  visible = true;
  draw: Draw = drawNothing;
  /** Local, like the next. */
  bounds: Box | undefined = undefined;
  opaque: Box | undefined = undefined;
  options = NO_PANE_OPTIONS;
  hit: Hit = true;
  data: unknown = undefined;
  /** Breaks ties of `z`. It is -1 while the node has no place among its siblings. */
  serial = -1;
  siblings: Children<R>;
  children: Children<R> | undefined = undefined;
  /** The observer's. */
  record!: R;
  /** What users have of it. */
  handle: object | undefined = undefined;

  static createRoot<R>(observer: TreeObserver<R>, ctx: Context): TreeNode<R> {
    const tree: Tree<R> = { observer, ctx, additions: 0, removals: 0 };
    const root = new TreeNode(new Siblings<TreeNode<R>, Tree<R>>(tree, undefined));
    root.options = { ...NO_PANE_OPTIONS, view: HOME };
    root.#start();
    return root;
  }

  private constructor(siblings: Children<R>) {
    this.siblings = siblings;
  }

  get tree(): Tree<R> {
    return this.siblings.tree;
  }

  get parent(): TreeNode<R> | undefined {
    return this.siblings.parent;
  }

  get root(): TreeNode<R> {
    return this.parent?.root ?? this;
  }

  get depth(): number {
    return this.siblings.depth;
  }

  /** Whether it is a drawing at a place, and no more. Any other node is a pane. */
  get isPlain(): boolean {
    return this.options === NO_PANE_OPTIONS && !this.children && this.draw !== drawNothing;
  }

  /** It or an ancestor. Removing a subtree does not visit it. */
  get isRemoved(): boolean {
    const { siblings, tree } = this;
    if (this.serial < 0) return true;
    if (siblings.attachedAt === tree.removals) return false;
    if (siblings.parent?.isRemoved) return true;
    siblings.attachedAt = tree.removals;
    return false;
  }

  /** It and its descendants, each after its parent. */
  get subtree(): TreeNode<R>[] {
    const nodes: TreeNode<R>[] = [this];
    for (const { children } of nodes) for (const child of children?.nodes ?? []) nodes.push(child);
    return nodes;
  }

  add(options: ItemOptions<Canvas>): TreeNode<R> {
    this.#checkRoomFor(1);
    const child = new TreeNode<R>(this.children ?? new Siblings(this.tree, this));
    child.update(checkObject('item', options));
    child.#start();
    return child;
  }

  /** Takes a node of this tree, with its subtree, as its last child. */
  adopt(node: TreeNode<R>): void {
    const name = `the item at (${node.x}, ${node.y})`;
    if (node.tree !== this.tree) throw new Error(`Cannot add ${name}, because it belongs to another scene`);
    if (node.isRemoved) throw new Error(`Cannot add ${name}, because it has been removed`);
    if (isWithin(this, node)) throw new Error(`Cannot add ${name} to its own subtree`);
    const { subtree } = node;
    this.#checkRoomFor((subtree.at(-1) as TreeNode<R>).depth - node.depth + 1);
    const { observer } = this.tree;
    observer.willLeave(node, false);
    node.siblings.delete(node);
    node.siblings = this.children ?? new Siblings(this.tree, this);
    for (const { children, depth } of subtree) if (children) children.depth = depth + 1;
    node.#join();
    observer.reparented(node);
  }

  update(changes: ItemOptions<Canvas>): void {
    const { x = this.x, y = this.y, z = this.z, visible = this.visible } = checkObject('changes', changes);
    // Everything is checked first, so that a refused update changes nothing.
    checkFinite('x', x);
    checkFinite('y', y);
    checkNumber('z', z);
    checkVisible(visible);
    const options = changePaneOptions(this.options, changes, this.tree.ctx);
    const bounds = 'bounds' in changes ? readOptionalRect(changes.bounds, 'bounds') : this.bounds;
    const opaque = 'opaque' in changes ? readOptionalRect(changes.opaque, 'opaque') : this.opaque;
    const draw = readDraw(this.draw, changes, options, bounds);
    // Neither of these shows.
    if ('hit' in changes) this.hit = checkHit(changes.hit === undefined ? true : changes.hit);
    if ('data' in changes) this.data = changes.data;

    const isRedrawn =
      draw !== this.draw ||
      changes.draw !== undefined ||
      'bounds' in changes ||
      'opaque' in changes ||
      changes.paint !== undefined ||
      options.paint !== this.options.paint;
    const isMoved = x !== this.x || y !== this.y;
    if (!isRedrawn && !isMoved && z === this.z && visible === this.visible && options === this.options)
      return;
    const observer = this.isRemoved ? undefined : this.tree.observer;
    if (isMoved) observer?.willMove(this);
    if (z !== this.z) {
      observer?.willReorder(this);
      this.z = z;
      if (this.serial >= 0) this.siblings.add(this);
    }
    this.x = x;
    this.y = y;
    this.visible = visible;
    this.bounds = bounds;
    this.opaque = opaque;
    this.draw = draw;
    this.options = options;
    if (isRedrawn) observer?.redrawn(this);
    else observer?.changed(this);
  }

  /** The root's transform is the view. */
  setView(view: View): void {
    const { x, y, scale } = view;
    checkScale(scale);
    [this.x, this.y] = [-checkFinite('x', x) * scale, -checkFinite('y', y) * scale];
    this.options = { ...this.options, scale, view };
    this.tree.observer.changed(this);
  }

  invalidate(boxes?: Box[]): void {
    if (!this.isRemoved) this.tree.observer.redrawn(this, boxes);
  }

  remove(): void {
    if (!this.isRemoved) this.tree.observer.willLeave(this, true);
    if (this.children) this.tree.removals++;
    this.siblings.delete(this);
    this.serial = -1;
  }

  /** For so many levels of descendants. */
  #checkRoomFor(levels: number): void {
    if (this.isRemoved)
      throw new Error(`Cannot add to the item at (${this.x}, ${this.y}), because it has been removed`);
    if (this.depth + levels > MAX_DEPTH)
      throw new RangeError(`A tree may be ${MAX_DEPTH} items deep, got ${this.depth + levels}`);
  }

  #start(): void {
    const { observer } = this.tree;
    this.#join();
    this.record = observer.recordFor(this);
    observer.changed(this);
  }

  /** Becomes the last of its siblings. */
  #join(): void {
    const { tree, parent, siblings } = this;
    if (parent && !parent.children) {
      parent.children = siblings;
      tree.observer.changed(parent);
    }
    this.serial = tree.additions++;
    siblings.add(this);
  }
}

function readDraw(old: Draw, changes: ItemOptions<Canvas>, { paint }: PaneOptions, bounds?: Box): Draw {
  const kept = 'draw' in changes ? drawNothing : old;
  const draw = changes.draw === undefined ? kept : checkFunction('draw', changes.draw);
  if (paint && draw !== drawNothing)
    throw new TypeError(`An item with paint must have no draw, got ${show(draw)}`);
  if (paint && !bounds) throw wrongType('bounds', 'a rect for an item with paint', bounds);
  return draw;
}
