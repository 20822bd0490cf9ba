import type { Region as CoreRegion, Rect } from '@touchup/region';
import { Region } from './region.ts';

/** wxRegionIterator: walks the rectangles that a region had when it was handed over. */
export class RegionIterator {
  readonly #snapshot = new Region();
  #rects: Iterator<Rect, undefined> | undefined;
  #current: Rect | undefined;

  /** Starts at the first rectangle. Without a region, there is none. */
  constructor(region?: Region | CoreRegion) {
    this.Reset(region);
  }

  /** Goes back to the first rectangle, of `region` if one is given. */
  Reset(region?: Region | CoreRegion): void {
    if (region !== undefined) this.#snapshot.Assign(region);
    this.#rects = this.#snapshot[Symbol.iterator]();
    this.Next();
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'wxRegionIterator';
  }

  /** Whether there is a current rectangle. */
  HaveRects(): boolean {
    return this.#current !== undefined;
  }

  /** Goes on to the next rectangle. Does nothing past the end. */
  Next(): void {
    this.#current = this.#rects?.next().value;
  }

  /** The current rectangle. Throws past the end, as do the other getters. */
  GetRect(): Rect {
    if (!this.#current) throw new RangeError('The iterator has no rectangle left: check HaveRects() first');
    return { ...this.#current };
  }

  /** The current rectangle's left edge. */
  GetX(): number {
    return this.GetRect().x;
  }

  /** The current rectangle's top edge. */
  GetY(): number {
    return this.GetRect().y;
  }

  /** The current rectangle's width. */
  GetWidth(): number {
    return this.GetRect().width;
  }

  /** The current rectangle's height. */
  GetHeight(): number {
    return this.GetRect().height;
  }

  /** The same as `GetWidth`. */
  GetW(): number {
    return this.GetWidth();
  }

  /** The same as `GetHeight`. */
  GetH(): number {
    return this.GetHeight();
  }
}
