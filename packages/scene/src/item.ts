import type { Canvas, Context, Rank } from '@touchup/paint/internal';
import type { Point, Rect } from '@touchup/region';
import {
  type Box,
  boxToRect,
  checkFinite,
  checkFunction,
  checkNumber,
  checkObject,
  isRegion,
  type Region,
  readRect,
  readUnboundedRect,
  show,
  wrongType,
} from '@touchup/region/internal';
import type { SceneDrawing } from './drawing.ts';
import { Group } from './group.ts';
import { Pane, scrollOnDevice } from './pane.ts';
import { changePaneOptions, NO_PANE_OPTIONS, type PaneOptions } from './pane-options.ts';
import type { Space } from './space.ts';
import { Slot } from './spatial-index.ts';
import { Sticky } from './sticky.ts';
import type { ItemOptions, SceneItem } from './types.ts';
import type { View } from './view.ts';

/** How many levels a tree may have. It is walked by recursion. */
const MAX_DEPTH = 1024;

/** The `draw` of an item that has none. */
export function drawNothing(): void {}

/** What an item asks of its scene, and tells it. */
export interface ItemOwner {
  readonly ctx: Context;
  readonly view: View;
  readonly pixelRatio: number;
  /** How many items with children have been removed. */
  readonly removals: number;
  nextSerial(): number;
  changed(item: Item): void;
  /** Its drawing has changed within these local boxes. */
  changedIn(item: Item, boxes: Box[]): void;
  /** Its `z` is about to change. */
  reordering(item: Item): void;
  /** It is about to go. */
  removing(item: Item): void;
}

/** A plain item's edges are the device pixels that it may ink in the space `projectedIn`, where it was last placed. */
export class Item implements SceneItem<Canvas>, SceneDrawing {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  projectedIn: Space | undefined = undefined;
  /** Where it and its subtree were last placed, in its parent's coordinates. */
  readonly slot: Slot<Item> = new Slot(this);
  /** Its place in the scene's list of changed items, or -1. */
  changeIndex = -1;
  /** Breaks ties of `z`. */
  readonly serial: number;

  /** Its siblings. */
  readonly group: Group<Item>;
  pane: Pane<Item> | undefined = undefined;
  /** Of a child that has been moved. */
  sticky: Sticky | undefined = undefined;

  draw: (ctx: Context) => void = drawNothing;
  /** Local, like the next two. */
  bounds: Box | undefined = undefined;
  opaque: Box | undefined = undefined;
  /** Undefined until the current drawing has been measured. */
  measured: Box | undefined = undefined;
  // The rest of the measurement, as the measurer describes it.
  margin = 0;
  bleed = 0;
  styleKey = -1;
  isPortable = false;
  cost = 1;
  multisamples = false;

  #x = 0;
  #y = 0;
  #z = 0;
  #visible = true;
  readonly #owner: ItemOwner;
  #isAttached = false;

  /** Joins the group, unless the options are refused. */
  constructor(owner: ItemOwner, group: Group<Item>, options: ItemOptions<Canvas>) {
    this.#owner = owner;
    this.group = group;
    this.serial = owner.nextSerial();
    this.update(checkObject('item', options));
    if (this.draw === drawNothing) this.pane ??= new Pane();
    this.#isAttached = true;
    group.add(this);
    owner.changed(this);
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'SceneItem';
  }

  get x(): number {
    return this.#x;
  }

  set x(x: number) {
    this.update({ x: checkFinite('x', x) });
  }

  get y(): number {
    return this.#y;
  }

  set y(y: number) {
    this.update({ y: checkFinite('y', y) });
  }

  get z(): number {
    return this.#z;
  }

  set z(z: number) {
    this.update({ z: checkNumber('z', z) });
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.update({ visible: checkVisible(visible) });
  }

  get clip(): Rect | Region | undefined {
    const { clip } = this.#paneOptions;
    return clip && !isRegion(clip) ? boxToRect(clip) : clip;
  }

  set clip(clip: Rect | Region | undefined) {
    this.update({ clip });
  }

  get background(): string | undefined {
    return this.#paneOptions.background?.color;
  }

  set background(background: string | undefined) {
    this.update({ background });
  }

  get scrollX(): number {
    return this.#paneOptions.scrollX;
  }

  set scrollX(scrollX: number) {
    this.update({ scrollX: checkFinite('scrollX', scrollX) });
  }

  get scrollY(): number {
    return this.#paneOptions.scrollY;
  }

  set scrollY(scrollY: number) {
    this.update({ scrollY: checkFinite('scrollY', scrollY) });
  }

  get parent(): Item | undefined {
    return this.#isAttached ? this.group.parent : undefined;
  }

  get children(): Item[] {
    return this.pane?.children?.sorted.slice() ?? [];
  }

  /** Where it is drawn in its parent's scrolled space. */
  get placeX(): number {
    return this.sticky ? this.#x + this.sticky.dx : this.#x;
  }

  get placeY(): number {
    return this.sticky ? this.#y + this.sticky.dy : this.#y;
  }

  get depth(): number {
    return this.group.depth;
  }

  get space(): Space {
    return this.group.space;
  }

  /** It or an ancestor. Removing a subtree does not visit it. */
  get isRemoved(): boolean {
    const { group } = this;
    if (!this.#isAttached) return true;
    if (group.attachedAt === this.#owner.removals) return false;
    if (group.parent?.isRemoved) return true;
    group.attachedAt = this.#owner.removals;
    return false;
  }

  get #paneOptions(): PaneOptions {
    return this.pane?.options ?? NO_PANE_OPTIONS;
  }

  add(options: ItemOptions<Canvas>): Item {
    if (this.isRemoved)
      throw new Error(`Cannot add to the item at (${this.#x}, ${this.#y}), because it has been removed`);
    if (this.depth + 1 >= MAX_DEPTH)
      throw new RangeError(`A tree may be ${MAX_DEPTH} items deep, got ${this.depth + 2}`);
    const child = new Item(this.#owner, this.pane?.children ?? new Group<Item>(this), options);
    if (!this.pane) this.#owner.changed(this);
    this.pane ??= new Pane();
    this.pane.children = child.group;
    return child;
  }

  update(changes: Partial<ItemOptions<Canvas>>): void {
    const {
      x = this.#x,
      y = this.#y,
      z = this.#z,
      visible = this.#visible,
      bounds,
      opaque,
    } = checkObject('changes', changes);
    // Everything is checked first, so that a refused update changes nothing.
    checkFinite('x', x);
    checkFinite('y', y);
    checkNumber('z', z);
    checkVisible(visible);
    const before = this.#paneOptions;
    const options = changePaneOptions(before, changes, this.#owner.ctx);
    const boundsBox = 'bounds' in changes ? readOptionalRect(bounds, 'bounds') : this.bounds;
    const opaqueBox = 'opaque' in changes ? readOptionalRect(opaque, 'opaque') : this.opaque;
    const draw = readDraw(this.draw, changes, options, boundsBox);

    const isRestyled =
      draw !== this.draw ||
      changes.draw !== undefined ||
      'bounds' in changes ||
      'opaque' in changes ||
      changes.paint !== undefined ||
      options.paint !== before.paint;
    const isInPlace = x === this.#x && y === this.#y && z === this.#z && visible === this.#visible;
    if (!isRestyled && isInPlace && options === before) return;
    if (z !== this.#z && !this.isRemoved) this.#owner.reordering(this);
    if (!isInPlace && this.parent) this.sticky ??= new Sticky(this);
    this.#x = x;
    this.#y = y;
    this.#z = z;
    this.#visible = visible;
    this.bounds = boundsBox;
    this.opaque = opaqueBox;
    this.draw = draw;
    if (options !== before || draw === drawNothing) {
      this.pane ??= new Pane();
      this.pane.options = options;
    }
    if (isRestyled) this.invalidate();
    else if (this.#isAttached) this.#owner.changed(this);
  }

  invalidate(): void {
    this.#forgetMeasurement();
    if (this.pane) this.pane.isInvalid = true;
    if (this.#isAttached) this.#owner.changed(this);
  }

  invalidateArea(area: Rect | Region): void {
    const boxes = isRegion(area)
      ? [...area].map((rect) => readRect(rect))
      : [readUnboundedRect(area, 'area')];
    if (this.isRemoved) return;
    this.#forgetMeasurement();
    this.#owner.changedIn(this, boxes);
  }

  toLocal(point: Point): Point {
    const { x, y } = readPoint(point);
    const [origin, { scale }] = [this.#originInView(), this.#owner.view];
    return { x: x / scale - origin.x, y: y / scale - origin.y };
  }

  toCanvas(point: Point): Point {
    const { x, y } = readPoint(point);
    const [origin, { scale }] = [this.#originInView(), this.#owner.view];
    return { x: (origin.x + x) * scale, y: (origin.y + y) * scale };
  }

  remove(): void {
    if (!this.isRemoved) this.#owner.removing(this);
    this.group.delete(this);
    this.#isAttached = false;
  }

  #forgetMeasurement(): void {
    this.measured = undefined;
    this.styleKey = -1;
    this.isPortable = false;
  }

  /** From the canvas's top left, in the scene's units, as the next frame will have it. */
  #originInView(): Point {
    const { view, pixelRatio } = this.#owner;
    const { parent } = this.group;
    if (!parent) return { x: this.#x - view.x, y: this.#y - view.y };
    const zoom = view.scale * pixelRatio;
    const { x, y } = parent.#originInView();
    return {
      x: x + (this.placeX - scrollOnDevice(parent.scrollX, zoom) / zoom),
      y: y + (this.placeY - scrollOnDevice(parent.scrollY, zoom) / zoom),
    };
  }
}

/** Whether it is the ancestor itself, or in its subtree. */
export function isWithin(item: Rank | undefined, ancestor: Item): boolean {
  let current = item;
  while (current && (current.depth ?? 0) > ancestor.depth) current = current.parent;
  return current === ancestor;
}

export function readPoint(point: Point): Point {
  const { x, y } = checkObject('point', point);
  return { x: checkFinite('point.x', x), y: checkFinite('point.y', y) };
}

function readOptionalRect(rect: Rect | undefined, name: string): Box | undefined {
  return rect === undefined ? undefined : readUnboundedRect(rect, name);
}

function readDraw(
  old: Item['draw'],
  changes: ItemOptions<Canvas>,
  { paint }: PaneOptions,
  bounds: Box | undefined,
): Item['draw'] {
  const kept = 'draw' in changes ? drawNothing : old;
  const draw = changes.draw === undefined ? kept : checkFunction('draw', changes.draw);
  if (paint && draw !== drawNothing)
    throw new TypeError(`An item with paint must have no draw, got ${show(draw)}`);
  if (paint && !bounds) throw wrongType('bounds', 'a rect for an item with paint', bounds);
  return draw;
}

function checkVisible(visible: boolean): boolean {
  if (typeof visible !== 'boolean') throw wrongType('visible', 'a boolean', visible);
  return visible;
}
