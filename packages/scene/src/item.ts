import { type Canvas, type Context, tagOf } from '@touchup/paint/internal';
import type { Point, Rect } from '@touchup/region';
import {
  boxToRect,
  checkFinite,
  checkNumber,
  isRegion,
  type Region,
  readRect,
  readUnboundedRect,
  wrongType,
} from '@touchup/region/internal';
import { mapPoint, unmapPoint } from './geometry/transform.ts';
import type { SceneNode } from './placement/placed.ts';
import { checkVisible, readPoint } from './tree/checks.ts';
import { drawNothing } from './tree/node.ts';
import type { Draw, Hit, Paint } from './tree/options.ts';
import type { ItemOptions, SceneItem } from './types.ts';

/** What items ask of their scene. */
export interface ItemOwner {
  pixelRatio(): number;
  boundsOf(node: SceneNode): Rect;
  drawTo(ctx: Context, node: SceneNode): void;
}

export const itemOf = (node: SceneNode): Item => node.handle as Item;

/** Undefined for anything but an item of this copy of the library. */
let nodeOf: (value: object) => SceneNode | undefined;

/** Makes a child of options, or moves one that there is. */
export function addTo(
  parent: SceneNode,
  child: ItemOptions<Canvas> | SceneItem<Canvas>,
  owner: ItemOwner,
): Item {
  if (Array.isArray(child)) throw wrongType('item', 'one item, or its options', child);
  if (tagOf(child) !== 'SceneItem') return new Item(parent.add(child), owner);
  const node = nodeOf(child);
  if (!node)
    throw new Error(`Cannot add the item at (${child.x}, ${child.y}), because it belongs to another scene`);
  parent.adopt(node);
  return itemOf(node);
}

/** The public handle of a node. All that it holds is private, so users' own properties on it do no harm. */
export class Item implements SceneItem<Canvas> {
  readonly #node: SceneNode;
  readonly #owner: ItemOwner;

  static {
    nodeOf = (value) => (#node in value ? value.#node : undefined);
  }

  constructor(node: SceneNode, owner: ItemOwner) {
    this.#node = node;
    this.#owner = owner;
    node.handle = this;
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'SceneItem';
  }

  get draw(): Draw | undefined {
    return this.#node.draw === drawNothing ? undefined : this.#node.draw;
  }

  set draw(draw: Draw | undefined) {
    this.#node.update({ draw });
  }

  get paint(): Paint | undefined {
    return this.#node.options.paint;
  }

  set paint(paint: Paint | undefined) {
    this.#node.update({ paint });
  }

  get x(): number {
    return this.#node.x;
  }

  set x(x: number) {
    this.#node.update({ x: checkFinite('x', x) });
  }

  get y(): number {
    return this.#node.y;
  }

  set y(y: number) {
    this.#node.update({ y: checkFinite('y', y) });
  }

  get rotation(): number {
    return this.#node.options.rotation;
  }

  set rotation(rotation: number) {
    this.#node.update({ rotation: checkNumber('rotation', rotation) });
  }

  get scale(): number {
    return this.#node.options.scale;
  }

  set scale(scale: number) {
    this.#node.update({ scale: checkNumber('scale', scale) });
  }

  get opacity(): number {
    return this.#node.options.opacity;
  }

  set opacity(opacity: number) {
    this.#node.update({ opacity: checkNumber('opacity', opacity) });
  }

  get z(): number {
    return this.#node.z;
  }

  set z(z: number) {
    this.#node.update({ z: checkNumber('z', z) });
  }

  get visible(): boolean {
    return this.#node.visible;
  }

  set visible(visible: boolean) {
    this.#node.update({ visible: checkVisible(visible) });
  }

  get bounds(): Rect | undefined {
    return this.#node.bounds && boxToRect(this.#node.bounds);
  }

  set bounds(bounds: Rect | undefined) {
    this.#node.update({ bounds });
  }

  get opaque(): Rect | undefined {
    return this.#node.opaque && boxToRect(this.#node.opaque);
  }

  set opaque(opaque: Rect | undefined) {
    this.#node.update({ opaque });
  }

  get clip(): Rect | Region | undefined {
    const { clip } = this.#node.options;
    return clip && !isRegion(clip) ? boxToRect(clip) : clip;
  }

  set clip(clip: Rect | Region | undefined) {
    this.#node.update({ clip });
  }

  get cornerRadius(): number {
    return this.#node.options.cornerRadius;
  }

  set cornerRadius(cornerRadius: number) {
    this.#node.update({ cornerRadius: checkNumber('cornerRadius', cornerRadius) });
  }

  get background(): string | undefined {
    return this.#node.options.background?.color;
  }

  set background(background: string | undefined) {
    this.#node.update({ background });
  }

  get scrollX(): number {
    return this.#node.options.scrollX;
  }

  set scrollX(scrollX: number) {
    this.#node.update({ scrollX: checkFinite('scrollX', scrollX) });
  }

  get scrollY(): number {
    return this.#node.options.scrollY;
  }

  set scrollY(scrollY: number) {
    this.#node.update({ scrollY: checkFinite('scrollY', scrollY) });
  }

  get hit(): Hit {
    return this.#node.hit;
  }

  set hit(hit: Hit) {
    this.#node.update({ hit });
  }

  get data(): unknown {
    return this.#node.data;
  }

  set data(data: unknown) {
    this.#node.update({ data });
  }

  /** The root has no handle. */
  get parent(): Item | undefined {
    const { parent, serial } = this.#node;
    return parent && serial >= 0 ? itemOf(parent) : undefined;
  }

  get children(): Item[] {
    return this.#node.children?.sorted.map(itemOf) ?? [];
  }

  add(child: ItemOptions<Canvas> | SceneItem<Canvas>): Item {
    return addTo(this.#node, child, this.#owner);
  }

  update(changes: ItemOptions<Canvas>): void {
    this.#node.update(changes);
  }

  invalidate(): void {
    this.#node.invalidate();
  }

  invalidateArea(area: Rect | Region): void {
    this.#node.invalidate(
      isRegion(area) ? [...area].map((rect) => readRect(rect)) : [readUnboundedRect(area, 'area')],
    );
  }

  toLocal(point: Point): Point {
    return unmapPoint(this.#node.record.nextTransform(this.#owner.pixelRatio()), readPoint(point));
  }

  toCanvas(point: Point): Point {
    return mapPoint(this.#node.record.nextTransform(this.#owner.pixelRatio()), readPoint(point));
  }

  getBounds(): Rect {
    return this.#owner.boundsOf(this.#node);
  }

  drawTo(ctx: Context): void {
    this.#owner.drawTo(ctx, this.#node);
  }

  remove(): void {
    this.#node.remove();
  }
}
