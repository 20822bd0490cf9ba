import { unionOfBoxes } from './algebra/bulk.ts';
import { combine, INTERSECT, leavesPixels, SUBTRACT, UNION, XOR } from './algebra/combine.ts';
import { componentsOf } from './algebra/components.ts';
import { outlineOf } from './algebra/outline.ts';
import { holdsBox, holdsPoint, touchesBox } from './algebra/query.ts';
import { inflateBands, transformBands, translateBands } from './algebra/transform.ts';
import { renderBands } from './bitmaps/render.ts';
import {
  checkCoordinate,
  checkFinite,
  checkInteger,
  checkIterable,
  checkObject,
  readPixelRect,
  wrongType,
} from './check.ts';
import { coverOf } from './damage/cover.ts';
import { boxToRect, isEmptyBox, type Matrix, type Pixels, type Point, type Rect } from './geometry.ts';
import {
  areaOf,
  type Bands,
  boxToBands,
  countRects,
  equalBands,
  extentOf,
  NO_BANDS,
} from './storage/bands.ts';
import { BoxList } from './storage/box-list.ts';
import { bandsToJSON, type RegionJSON } from './storage/json.ts';
import { RectIterator } from './storage/rect-iterator.ts';

// The way in and out of a region's storage, for the sibling packages.
export let bandsOf: (region: Region) => Bands;
export let regionOf: (bands: Bands) => Region;

/** By its tag, so that a region from a second copy of the library counts. */
export function isRegion(value: unknown): value is Region {
  return (value as Region | undefined)?.[Symbol.toStringTag] === 'Region';
}

/** Users get this class from `constructors.ts`, with more ways to make one. */
export class Region implements Iterable<Rect> {
  /** The region of no pixels. */
  static readonly empty: Region = new Region(NO_BANDS);

  static {
    bandsOf = (region) => (#bands in region ? region : Region.fromRects(region)).#bands;
    regionOf = (bands) => (bands === NO_BANDS ? Region.empty : new Region(bands));
  }

  readonly #bands: Bands;

  private constructor(bands: Bands) {
    if (!(bands instanceof Int32Array)) throw new TypeError('Use Region.empty or a Region.from… method');
    this.#bands = bands;
  }

  /** The pixels that a rect touches. */
  static fromRect(rect: Rect): Region {
    return regionOf(boxToBands(readPixelRect(rect)));
  }

  /** The union of any number of rects, built in one sweep. */
  static fromRects(rects: Iterable<Rect>): Region {
    if (Array.isArray(rects) && rects.length === 1) return Region.fromRect(rects[0]);
    const boxes = new BoxList();
    for (const rect of checkIterable('rects', rects)) boxes.add(readPixelRect(rect));
    return regionOf(unionOfBoxes(boxes));
  }

  /** Reactive stores leave an object with a tag alone. Through their proxies, private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'Region';
  }

  /** Whether it has no pixels. */
  get isEmpty(): boolean {
    return this.#bands === NO_BANDS;
  }

  /** The smallest rect that holds it. All zeros for the empty region. */
  get bounds(): Rect {
    return boxToRect(extentOf(this.#bands));
  }

  /** The number of pixels. */
  get area(): number {
    return areaOf(this.#bands);
  }

  /** How many rectangles iterating it gives. */
  get rectCount(): number {
    return countRects(this.#bands);
  }

  /** The pixels that are in either. */
  union(other: Region | Rect): Region {
    return this.#combine(other, UNION);
  }

  /** The pixels that are in both. */
  intersect(other: Region | Rect): Region {
    return this.#combine(other, INTERSECT);
  }

  /** The pixels that are not in `other`. */
  subtract(other: Region | Rect): Region {
    return this.#combine(other, SUBTRACT);
  }

  /** The pixels that are in just one of the two. */
  xor(other: Region | Rect): Region {
    return this.#combine(other, XOR);
  }

  /** Moves it. A fractional move gives every pixel that the moved region touches. */
  translate(dx: number, dy: number): Region {
    return this.#with(translateBands(this.#bands, checkFinite('dx', dx), checkFinite('dy', dy)));
  }

  /** Grows by `by` pixels on every side, with square corners, or shrinks if it is negative. A fraction rounds up. */
  inflate(by: number): Region {
    return this.#with(inflateBands(this.#bands, Math.ceil(checkFinite('by', by))));
  }

  /** Every pixel that the transformed region touches. Empty if the matrix flattens the plane. */
  transform(matrix: Matrix): Region {
    checkObject('matrix', matrix);
    const keys = ['a', 'b', 'c', 'd', 'e', 'f'] as const;
    const [a, b, c, d, e, f] = keys.map((key) => checkFinite(`matrix.${key}`, matrix[key]));
    return this.#with(transformBands(this.#bands, { a, b, c, d, e, f }));
  }

  /** Whether the pixel that holds the point is in. */
  containsPoint(x: number, y: number): boolean {
    return holdsPoint(this.#bands, checkCoordinate('x', x), checkCoordinate('y', y));
  }

  /** Whether every pixel of `other` is in. Every region contains an empty one. */
  contains(other: Region | Rect): boolean {
    if (isRegion(other)) return !leavesPixels(bandsOf(other), this.#bands, SUBTRACT);
    const box = readPixelRect(other);
    return isEmptyBox(box) || holdsBox(this.#bands, box);
  }

  /** Whether the two share a pixel. Nothing intersects an empty region. */
  intersects(other: Region | Rect): boolean {
    if (isRegion(other)) return leavesPixels(this.#bands, bandsOf(other), INTERSECT);
    const box = readPixelRect(other);
    return !isEmptyBox(box) && touchesBox(this.#bands, box);
  }

  /** Whether the two have the same pixels. */
  equals(other: Region): boolean {
    if (!isRegion(other)) throw wrongType('other', 'a Region', other);
    return equalBands(this.#bands, bandsOf(other));
  }

  /** The banded rectangles: top to bottom, then left to right. */
  [Symbol.iterator](): IterableIterator<Rect> {
    return new RectIterator(this.#bands);
  }

  /** At most `maxRects` disjoint rectangles that hold the region and little else. None for the empty region. */
  cover(maxRects: number): Rect[] {
    return coverOf(this.#bands, checkInteger('maxRects', maxRects, 1), 0);
  }

  /** The 4-connected parts, topmost first. None for the empty region. */
  components(): Region[] {
    return componentsOf(this.#bands).map(regionOf);
  }

  /** The boundary as closed loops of corners: clockwise on screen, and anticlockwise around holes. */
  outline(): Point[][] {
    return outlineOf(this.#bands);
  }

  /** The pixels of `area` as opaque RGBA: white inside the region, black outside. */
  toBitmap(area: Rect = this.bounds): Pixels {
    const bitmap = renderBands(this.#bands, readPixelRect(area, 'area'), 4);
    for (let alpha = 3; alpha < bitmap.data.length; alpha += 4) bitmap.data[alpha] = 255;
    return bitmap;
  }

  /** The pixels of `area` as one byte each: 255 inside the region, 0 outside. */
  toMask(area: Rect = this.bounds): Pixels {
    return renderBands(this.#bands, readPixelRect(area, 'area'), 1);
  }

  /** The stored form, which {@link Region.fromJSON} reads. `JSON.stringify` calls it. */
  toJSON(): RegionJSON {
    return bandsToJSON(this.#bands);
  }

  #combine(other: Region | Rect, operation: number): Region {
    const operand = isRegion(other) ? bandsOf(other) : boxToBands(readPixelRect(other));
    return this.#with(combine(this.#bands, operand, operation));
  }

  #with(bands: Bands): Region {
    return bands === this.#bands ? this : regionOf(bands);
  }
}
