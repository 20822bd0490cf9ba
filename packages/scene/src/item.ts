import type { Canvas, Context, ContextOf, Drawing, ElementCanvas } from '@touchup/paint/internal';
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
import { Slot } from './spatial-index.ts';
import type { Projection } from './view.ts';

export interface ItemOptions<C extends Canvas = ElementCanvas> {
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

/** One drawing in a scene. Every change damages its old and its new place, and an assignment is an `update`. */
export interface SceneItem<C extends Canvas = ElementCanvas> {
  x: number;
  y: number;
  z: number;
  visible: boolean;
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
  /** Its `z` is about to change. */
  reordering(item: Item): void;
  removed(item: Item): void;
}

/** An item's own edges are the device pixels that it may ink under `projection`, where it was last placed. */
export class Item implements SceneItem<Canvas>, Drawing {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  projection: Projection | undefined = undefined;
  /** Where it was last placed, in the scene's units. */
  readonly slot: Slot<Item> = new Slot(this);
  /** Its place in the scene's list of changed items, or -1. */
  changeIndex = -1;
  /** Breaks ties of `z`. */
  readonly serial: number;

  draw: (ctx: Context) => void;
  /** Local, like the next two. */
  bounds: Box | undefined = undefined;
  opaque: Box | undefined = undefined;
  /** Undefined until the current drawing has been measured. */
  measured: Box | undefined = undefined;
  // The rest of the measurement, as the ruler describes it.
  margin = 0;
  bleed = 0;
  styleKey = -1;
  isPortable = false;
  weight = 1;
  multisamples = false;

  #x = 0;
  #y = 0;
  #z = 0;
  #visible = true;
  #owner: ItemOwner | undefined;

  constructor(owner: ItemOwner, serial: number, options: ItemOptions<Canvas>) {
    this.draw = checkFunction('draw', checkObject('item', options).draw);
    this.serial = serial;
    this.update(options);
    this.#owner = owner;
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

  get isRemoved(): boolean {
    return !this.#owner;
  }

  update(changes: Partial<ItemOptions<Canvas>>): void {
    const {
      x = this.#x,
      y = this.#y,
      z = this.#z,
      visible = this.#visible,
      draw,
      bounds,
      opaque,
    } = checkObject('changes', changes);
    // Everything is checked first, so that a refused update changes nothing.
    checkFinite('x', x);
    checkFinite('y', y);
    checkNumber('z', z);
    checkVisible(visible);
    if (draw !== undefined) checkFunction('draw', draw);
    const boundsBox = bounds === undefined ? undefined : readUnboundedRect(bounds, 'bounds');
    const opaqueBox = opaque === undefined ? undefined : readUnboundedRect(opaque, 'opaque');

    const isRestyled = draw !== undefined || 'bounds' in changes || 'opaque' in changes;
    if (!isRestyled && x === this.#x && y === this.#y && z === this.#z && visible === this.#visible) return;
    if (z !== this.#z) this.#owner?.reordering(this);
    this.#x = x;
    this.#y = y;
    this.#z = z;
    this.#visible = visible;
    if (isRestyled) {
      if ('bounds' in changes) this.bounds = boundsBox;
      if ('opaque' in changes) this.opaque = opaqueBox;
      this.draw = draw ?? this.draw;
      this.invalidate();
    } else this.#owner?.changed(this);
  }

  invalidate(): void {
    this.measured = undefined;
    this.styleKey = -1;
    this.isPortable = false;
    this.#owner?.changed(this);
  }

  remove(): void {
    this.#owner?.removed(this);
    this.#owner = undefined;
  }
}

function checkVisible(visible: boolean): boolean {
  if (typeof visible !== 'boolean') throw wrongType('visible', 'a boolean', visible);
  return visible;
}
