import type { Canvas, Context, ContextOf } from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import {
  type Box,
  checkFinite,
  checkFunction,
  checkNumber,
  checkObject,
  readUnboundedRect,
  wrongType,
} from '@touchup/region/internal';
import type { Indexed } from './spatial-index.ts';

export interface ItemOptions<C extends Canvas = HTMLCanvasElement> {
  /** Runs translated to (x, y). It may run at any time, and draws the same until the item is invalidated. */
  draw(ctx: ContextOf<C>): void;
  x?: number;
  y?: number;
  /** Higher is on top, and among equals the item added later. Default 0. */
  z?: number;
  visible?: boolean;
  /** Holds all the ink, in local coordinates. Without it the item is measured. */
  bounds?: Rect | undefined;
  /** A local rect that the item fully hides. What is behind it is not drawn. */
  opaque?: Rect | undefined;
}

/** One drawing in a scene. Every change damages its old and its new place. */
export interface SceneItem<C extends Canvas = HTMLCanvasElement> {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly visible: boolean;
  /** Changes the given properties. An explicit `undefined` takes `bounds` or `opaque` away. */
  update(changes: Partial<ItemOptions<C>>): void;
  /** Says that what `draw` reads has changed. */
  invalidate(): void;
  /** Takes the item out for good. Later calls on it do nothing. */
  remove(): void;
}

/** What an item tells its scene. */
export interface ItemOwner {
  changed(item: Item): void;
  reordered(): void;
  removed(item: Item): void;
}

/** An item's own edges are the device pixels that it may ink where it was last placed. */
export class Item implements SceneItem<Canvas>, Indexed {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  level = -1;
  cell = 0;
  slot = 0;
  lastSearch = 0;

  x = 0;
  y = 0;
  z = 0;
  visible = true;
  draw: (ctx: Context) => void;
  /** Local, like the next two. */
  bounds: Box | undefined;
  opaque: Box | undefined;
  /** Undefined until the current drawing has been measured. */
  measured: Box | undefined;
  /** How far anti-aliasing may go past `measured`, in device pixels. */
  margin = 0;
  /** Of the measured drawing: see `StyleWatcher`. */
  styleKey: string | undefined;
  hasText = false;
  /** Its place in the scene's list of changed items, or -1. */
  changeSlot = -1;
  /** Breaks ties of `z`. */
  readonly serial: number;
  #owner: ItemOwner | undefined;

  constructor(owner: ItemOwner, serial: number, options: ItemOptions<Canvas>) {
    this.draw = checkFunction('draw', checkObject('item', options).draw);
    this.serial = serial;
    this.#owner = owner;
    this.update(options);
  }

  get isRemoved(): boolean {
    return !this.#owner;
  }

  update(changes: Partial<ItemOptions<Canvas>>): void {
    const {
      x = this.x,
      y = this.y,
      z = this.z,
      visible = this.visible,
      draw,
      bounds,
      opaque,
    } = checkObject('changes', changes);
    // Everything is checked first, so that a refused update changes nothing.
    checkFinite('x', x);
    checkFinite('y', y);
    checkNumber('z', z);
    if (typeof visible !== 'boolean') throw wrongType('visible', 'a boolean', visible);
    if (draw !== undefined) checkFunction('draw', draw);
    const boundsBox = bounds === undefined ? undefined : readUnboundedRect(bounds);
    const opaqueBox = opaque === undefined ? undefined : readUnboundedRect(opaque);

    const isRestyled = draw !== undefined || 'bounds' in changes || 'opaque' in changes;
    if (!isRestyled && x === this.x && y === this.y && z === this.z && visible === this.visible) return;
    if (z !== this.z) this.#owner?.reordered();
    this.x = x;
    this.y = y;
    this.z = z;
    this.visible = visible;
    if (isRestyled) {
      if ('bounds' in changes) this.bounds = boundsBox;
      if ('opaque' in changes) this.opaque = opaqueBox;
      this.draw = draw ?? this.draw;
      this.measured = this.styleKey = undefined;
    }
    this.#owner?.changed(this);
  }

  invalidate(): void {
    this.measured = this.styleKey = undefined;
    this.#owner?.changed(this);
  }

  remove(): void {
    this.#owner?.removed(this);
    this.#owner = undefined;
  }
}

export function bottomToTop(a: Item, b: Item): number {
  return a.z === b.z ? a.serial - b.serial : a.z - b.z;
}
