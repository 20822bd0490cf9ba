import type { Canvas } from '@touchup/paint/internal';
import type { Point, Rect } from '@touchup/region';
import {
  boxToRect,
  checkFinite,
  checkNumber,
  isRegion,
  type Region,
  readRect,
  readUnboundedRect,
} from '@touchup/region/internal';
import { mapPoint, unmapPoint } from './geometry/transform.ts';
import type { SceneNode } from './placement/placed.ts';
import { checkVisible, readPoint } from './tree/checks.ts';
import type { ItemOptions, SceneItem } from './types.ts';

/** What items ask of their scene. */
export interface ItemOwner {
  pixelRatio(): number;
}

export const itemOf = (node: SceneNode): Item => node.handle as Item;

/** The public handle of a node. All that it holds is private, so users' own properties on it do no harm. */
export class Item implements SceneItem<Canvas> {
  readonly #node: SceneNode;
  readonly #owner: ItemOwner;

  constructor(node: SceneNode, owner: ItemOwner) {
    this.#node = node;
    this.#owner = owner;
    node.handle = this;
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'SceneItem';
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

  get clip(): Rect | Region | undefined {
    const { clip } = this.#node.options;
    return clip && !isRegion(clip) ? boxToRect(clip) : clip;
  }

  set clip(clip: Rect | Region | undefined) {
    this.#node.update({ clip });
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

  /** The root has no handle. */
  get parent(): Item | undefined {
    const { parent, serial } = this.#node;
    return parent && serial >= 0 ? itemOf(parent) : undefined;
  }

  get children(): Item[] {
    return this.#node.children?.sorted.map(itemOf) ?? [];
  }

  add(options: ItemOptions<Canvas>): Item {
    return new Item(this.#node.add(options), this.#owner);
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

  remove(): void {
    this.#node.remove();
  }
}
