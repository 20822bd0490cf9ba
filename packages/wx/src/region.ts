import { Region as CoreRegion, type Pixels, type Point, type Rect } from '@touchup/region';
import { isRegion, wrongType } from '@touchup/region/internal';
import { type FillStyle, fromBitmap, fromCorners, fromPoints, has, pointOf, rectOf } from './operands.ts';

/** None of the point or rect is in the region. */
export const OutRegion = 0;
/** Some of the rect is in the region. */
export const PartRegion = 1;
/** All of the point or rect is in the region. */
export const InRegion = 2;
/** What {@link Region.Contains} answers. */
export type RegionContain = typeof OutRegion | typeof PartRegion | typeof InRegion;

/** @inline */
type RectArgs = [x: number, y: number, width: number, height: number] | [rect: Rect];
/** @inline */
type PointArgs = [x: number, y: number] | [point: Point];
/** @inline */
type OperandArgs = RectArgs | [region: Region | CoreRegion];
/** @inline */
type BitmapArgs = [bitmap: Pixels, colour?: readonly number[], tolerance?: number];
/** @inline */
type PolygonArgs = [points: Point[], fillStyle?: FillStyle];
/** @inline */
type CornerArgs = [topLeft: Point, bottomRight: Point];

/** wxRegion: a mutable handle on an immutable core region, so a copy takes constant time. */
export class Region implements Iterable<Rect> {
  /** Undefined for the null region. */
  #core: CoreRegion | undefined;

  /** From a rect, a region, a bitmap, a polygon or two corners. Without arguments, the null region. */
  constructor(...args: [] | OperandArgs | BitmapArgs | PolygonArgs | CornerArgs) {
    if (args.length === 0) return;
    if (Array.isArray(args[0])) this.#core = fromPoints(...(args as PolygonArgs));
    else if (has(args[0], 'data')) this.#core = fromBitmap(...(args as BitmapArgs));
    else if (args.length === 2 && has(args[0], 'x')) this.#core = fromCorners(...(args as CornerArgs));
    else this.#core = Region.#operand(args);
  }

  static #operand(args: unknown[]): CoreRegion | undefined {
    const [first] = args;
    if (first instanceof Region) return first.#core;
    if (first instanceof CoreRegion) return first;
    return isRegion(first) ? CoreRegion.fromRects(first) : CoreRegion.fromRect(rectOf(args));
  }

  static #regionOperand(region: Region | CoreRegion): CoreRegion | undefined {
    if (region instanceof Region || isRegion(region)) return Region.#operand([region]);
    throw wrongType('region', 'a Region', region);
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'wxRegion';
  }

  /** The same pixels as a core region; the empty one for the null region. The constructor converts back. */
  toCore(): CoreRegion {
    return this.#core ?? CoreRegion.empty;
  }

  /** False only for the null region. */
  IsOk(): boolean {
    return this.#core !== undefined;
  }

  /** Whether it has no pixels, as is true of the null region. */
  IsEmpty(): boolean {
    return this.toCore().isEmpty;
  }

  /** The null region equals only another null region. */
  IsEqual(region: Region | CoreRegion): boolean {
    const other = Region.#regionOperand(region);
    return this.#core && other ? this.#core.equals(other) : this.#core === other;
  }

  /** Makes this the null region. */
  Clear(): void {
    this.#core = undefined;
  }

  /** C++'s `operator=`. */
  Assign(region: Region | CoreRegion): this {
    this.#core = Region.#regionOperand(region);
    return this;
  }

  /** The smallest rect that holds it. All zeros for an empty or null region. */
  GetBox(): Rect {
    return this.toCore().bounds;
  }

  /** The same as `GetBox()`. */
  get Box(): Rect {
    return this.GetBox();
  }

  /** Moves it. Throws on the null region. */
  Offset(...args: PointArgs): boolean {
    const { x, y } = pointOf(args);
    this.#core = this.#require('Offset').translate(x, y);
    return true;
  }

  /** From (0, 0) to the box's right and bottom, white inside and black outside. Throws on the null region. */
  ConvertToBitmap(): Pixels {
    const core = this.#require('ConvertToBitmap');
    const { x, y, width, height } = core.bounds;
    return core.toBitmap({ x: 0, y: 0, width: Math.max(0, x + width), height: Math.max(0, y + height) });
  }

  /** How much of a point or a rect is in it. */
  Contains(...args: PointArgs | RectArgs): RegionContain {
    const core = this.toCore();
    if (args.length <= 2 && !has(args[0], 'width')) {
      const { x, y } = pointOf(args);
      return core.containsPoint(x, y) ? InRegion : OutRegion;
    }
    const rect = rectOf(args);
    if (!core.intersects(rect)) return OutRegion;
    return core.contains(rect) ? InRegion : PartRegion;
  }

  /** Adds the pixels of the operand. The null region becomes the operand. */
  Union(...args: OperandArgs | BitmapArgs): boolean {
    return this.#grow(
      'union',
      has(args[0], 'data') ? fromBitmap(...(args as BitmapArgs)) : Region.#operand(args),
    );
  }

  /** Keeps the pixels that are in just one of the two. The null region becomes the operand. */
  Xor(...args: OperandArgs): boolean {
    return this.#grow('xor', Region.#operand(args));
  }

  /** Keeps the pixels that are in both. False, and no change, if either is the null region. */
  Intersect(...args: OperandArgs): boolean {
    return this.#shrink('intersect', Region.#operand(args));
  }

  /** Takes the operand's pixels out. False, and no change, if either is the null region. */
  Subtract(...args: OperandArgs): boolean {
    return this.#shrink('subtract', Region.#operand(args));
  }

  /** Its rectangles: top to bottom, then left to right. */
  [Symbol.iterator](): IterableIterator<Rect> {
    return this.toCore()[Symbol.iterator]();
  }

  #grow(operation: 'union' | 'xor', operand: CoreRegion | undefined): true {
    if (operand) this.#core = this.toCore()[operation](operand);
    return true;
  }

  #shrink(operation: 'intersect' | 'subtract', operand: CoreRegion | undefined): boolean {
    if (!this.#core || !operand) return false;
    this.#core = this.#core[operation](operand);
    return true;
  }

  #require(method: string): CoreRegion {
    if (!this.#core) throw new Error(`${method} cannot be called on the null region`);
    return this.#core;
  }
}
