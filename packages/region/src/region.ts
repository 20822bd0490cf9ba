import { areaOf, type Bands, boxToBands, countRects, equalBands, extentOf, NO_BANDS } from './bands.ts';
import { BoxList } from './box-list.ts';
import { unionOfBoxes } from './bulk.ts';
import {
  checkCoordinate,
  checkFinite,
  checkInteger,
  checkIterable,
  checkObject,
  checkPixels,
  readPixelRect,
  wrongType,
} from './check.ts';
import { combine, INTERSECT, leavesPixels, SUBTRACT, UNION, XOR } from './combine.ts';
import { componentsOf } from './components.ts';
import { coverOf } from './cover.ts';
import { boxToRect, isEmptyBox, type Matrix, type Pixels, type Point, type Rect } from './geometry.ts';
import { bandsToJSON, type RegionJSON } from './json.ts';
import { outlineOf } from './outline.ts';
import { holdsBox, holdsPoint, touchesBox } from './query.ts';
import { RectIterator } from './rect-iterator.ts';
import { renderBands } from './render.ts';
import { scanMask } from './scan.ts';
import { inflateBands, transformBands, translateBands } from './transform.ts';

// The way in and out of a region's storage, for the sibling packages.
export let bandsOf: (region: Region) => Bands;
export let regionOf: (bands: Bands) => Region;

/**
 * An immutable set of whole pixels. Equal sets have equal rectangles.
 *
 * A fractional rect stands for every pixel that it touches, a negative size is flipped, and a zero size is empty.
 */
export class Region implements Iterable<Rect> {
  static readonly empty: Region = new Region(NO_BANDS);

  static {
    bandsOf = (region) => region.#bands;
    regionOf = (bands) => (bands === NO_BANDS ? Region.empty : new Region(bands));
  }

  readonly #bands: Bands;

  private constructor(bands: Bands) {
    if (!(bands instanceof Int32Array)) throw new TypeError('Use Region.empty or a Region.from… method');
    this.#bands = bands;
  }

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

  /** The non-zero pixels of a mask of one byte a pixel. */
  static fromMask(mask: Pixels): Region {
    return regionOf(scanMask(checkPixels('mask', mask, 1)));
  }

  get isEmpty(): boolean {
    return this.#bands === NO_BANDS;
  }

  /** All zeros for the empty region. */
  get bounds(): Rect {
    return boxToRect(extentOf(this.#bands));
  }

  /** The number of pixels. */
  get area(): number {
    return areaOf(this.#bands);
  }

  get rectCount(): number {
    return countRects(this.#bands);
  }

  union(other: Region | Rect): Region {
    return this.#combine(other, UNION);
  }

  intersect(other: Region | Rect): Region {
    return this.#combine(other, INTERSECT);
  }

  subtract(other: Region | Rect): Region {
    return this.#combine(other, SUBTRACT);
  }

  xor(other: Region | Rect): Region {
    return this.#combine(other, XOR);
  }

  /** A fractional move gives every pixel that the moved region touches. */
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

  /** Every region contains an empty one. */
  contains(other: Region | Rect): boolean {
    if (other instanceof Region) return !leavesPixels(other.#bands, this.#bands, SUBTRACT);
    const box = readPixelRect(other);
    return isEmptyBox(box) || holdsBox(this.#bands, box);
  }

  /** Nothing intersects an empty region. */
  intersects(other: Region | Rect): boolean {
    if (other instanceof Region) return leavesPixels(this.#bands, other.#bands, INTERSECT);
    const box = readPixelRect(other);
    return !isEmptyBox(box) && touchesBox(this.#bands, box);
  }

  equals(other: Region): boolean {
    if (!(other instanceof Region)) throw wrongType('other', 'a Region', other);
    return equalBands(this.#bands, other.#bands);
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
    const bitmap = renderBands(this.#bands, readPixelRect(area), 4);
    for (let alpha = 3; alpha < bitmap.data.length; alpha += 4) bitmap.data[alpha] = 255;
    return bitmap;
  }

  /** The pixels of `area` as one byte each: 255 inside the region, 0 outside. */
  toMask(area: Rect = this.bounds): Pixels {
    return renderBands(this.#bands, readPixelRect(area), 1);
  }

  toJSON(): RegionJSON {
    return bandsToJSON(this.#bands);
  }

  #combine(other: Region | Rect, operation: number): Region {
    const operand = other instanceof Region ? other.#bands : boxToBands(readPixelRect(other));
    return this.#with(combine(this.#bands, operand, operation));
  }

  #with(bands: Bands): Region {
    return bands === this.#bands ? this : regionOf(bands);
  }
}
