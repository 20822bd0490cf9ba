import { ATLAS_AREA } from '@touchup/ink/internal';
import { type Context, clipToRects } from '@touchup/paint/internal';
import type { Matrix, Point } from '@touchup/region';
import {
  type Box,
  boxToRect,
  isEmptyBox,
  isRegion,
  makeBox,
  Region,
  readRect,
} from '@touchup/region/internal';
import { holds, mapBox, nearestPixel } from './transform.ts';

/** Far outside any canvas, and still exact in single precision. */
const LIMIT = 2 ** 20;
const toEdge = (device: number): number => Math.max(-LIMIT, Math.min(LIMIT, nearestPixel(device)));

/** The device pixels that the clips of an item and its ancestors leave. */
export class Clip {
  readonly region: Region;
  /** Around the region. */
  readonly box: Box;
  /** Whether it and all around it are rectangles. */
  readonly isRect: boolean;
  /** Whether drawing anything under it makes a GPU multisample. */
  readonly multisamples: boolean;
  readonly #own: Region;
  readonly #outer: Clip | undefined;

  constructor(local: Box | Region, matrix: Matrix, outer: Clip | undefined) {
    const boxes = (isRegion(local) ? [...local].map((rect) => readRect(rect)) : [local])
      .map((box) => mapBox(matrix, box))
      .map(({ left, top, right, bottom }) =>
        makeBox(toEdge(left), toEdge(top), toEdge(right), toEdge(bottom)),
      );
    const own = Region.fromRects(boxes.filter((box) => !isEmptyBox(box)).map(boxToRect));
    this.region = outer ? own.intersect(outer.region) : own;
    this.box = readRect(this.region.bounds);
    const { width, height } = own.bounds;
    const isShaped = own.rectCount > 1;
    this.isRect = !isShaped && (outer?.isRect ?? true);
    this.multisamples = (isShaped && width * height > ATLAS_AREA) || (outer?.multisamples ?? false);
    this.#own = own;
    this.#outer = outer;
  }

  /** The context is untransformed, and has no path. Browsers round otherwise under the intersection than under each. */
  apply(ctx: Context): void {
    this.#outer?.apply(ctx);
    clipToRects(ctx, [...this.#own]);
  }

  holds(point: Point): boolean {
    return holds(this.box, point) && this.region.containsPoint(Math.floor(point.x), Math.floor(point.y));
  }
}
