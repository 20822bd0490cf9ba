import type { Region as CoreRegion, Rect } from '@touchup/region';
import { Region } from './region.ts';

/** wxRegionIterator: walks the rectangles that a region had when it was handed over. */
export class RegionIterator {
  readonly #snapshot = new Region();
  #rects: Iterator<Rect, undefined> | undefined;
  #current: Rect | undefined;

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

  HaveRects(): boolean {
    return this.#current !== undefined;
  }

  /** Does nothing past the end. */
  Next(): void {
    this.#current = this.#rects?.next().value;
  }

  /** Throws past the end, as do the other getters. */
  GetRect(): Rect {
    if (!this.#current) throw new RangeError('The iterator has no rectangle left: check HaveRects() first');
    return { ...this.#current };
  }

  GetX(): number {
    return this.GetRect().x;
  }

  GetY(): number {
    return this.GetRect().y;
  }

  GetWidth(): number {
    return this.GetRect().width;
  }

  GetHeight(): number {
    return this.GetRect().height;
  }

  GetW(): number {
    return this.GetWidth();
  }

  GetH(): number {
    return this.GetHeight();
  }
}
