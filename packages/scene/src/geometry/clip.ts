import { ATLAS_AREA } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Matrix, Point } from '@touchup/region';
import {
  type Box,
  boxArea,
  boxToRect,
  emptyBox,
  extendBox,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  isRegion,
  makeBox,
  Region,
  readRect,
  roundOut,
} from '@touchup/region/internal';
import {
  holds,
  IDENTITY,
  isUpright,
  mapBox,
  nearestPixel,
  overlapsMapped,
  unmapBox,
  unmapPoint,
  zoomOf,
} from './transform.ts';

/** Far outside any canvas, and still exact in single precision. */
const REACH = /* @__PURE__ */ makeBox(-(2 ** 20), -(2 ** 20), 2 ** 20, 2 ** 20);

export interface ClipShape {
  readonly clip: Box | Region;
  /** Only a box has one. */
  readonly cornerRadius: number;
}

/**
 * What the clips of an item and its ancestors leave of the canvas. The edges of an upright clip go to the nearest device
 * pixel. Round corners and slanted edges are smooth: they cover some pixels in part.
 */
export class Clip {
  /** Holds every pixel that may be inked. */
  readonly region: Region;
  /** Pixels that no edge cuts. It is the region itself, unless an edge is smooth. */
  readonly solid: Region;
  /** Around the region. */
  readonly box: Box;
  /** What the boxes around its outline and its ancestors' have in common. No pixel has to hold it whole. */
  readonly outlineBox: Box;
  /** Whether it and all around it are rectangles of whole pixels. */
  readonly isRect: boolean;
  /** Whether drawing anything under it makes a GPU multisample. */
  readonly multisamples: boolean;
  readonly #outer: Clip | undefined;
  // Its own outline, and the transform that leads from there to device pixels.
  readonly #boxes: Box[];
  readonly #radius: number;
  readonly #matrix: Matrix;

  constructor({ clip, cornerRadius }: ClipShape, matrix: Matrix, outer: Clip | undefined) {
    const local = isRegion(clip) ? [...clip].map((rect) => readRect(rect)) : [clip];
    const zoom = zoomOf(matrix);
    // A stretched corner is no longer a circle.
    const isSnapped = isUpright(matrix) && (cornerRadius === 0 || zoom === Math.hypot(matrix.c, matrix.d));
    const boxes = isSnapped
      ? local.map((box) => snapped(mapBox(matrix, box)))
      : local.map((box) => intersectBoxes(box, unmapBox(matrix, REACH)));
    this.#boxes = boxes.filter((box) => !isEmptyBox(box));
    this.#radius = isSnapped ? cornerRadius * zoom : cornerRadius;
    this.#matrix = isSnapped ? IDENTITY : matrix;
    this.#outer = outer;
    const outlineBox = emptyBox();
    for (const box of this.#boxes) extendBox(outlineBox, mapBox(this.#matrix, box));
    this.outlineBox = outer ? intersectBoxes(outlineBox, outer.outlineBox) : outlineBox;

    const own = regionOf(
      isSnapped ? this.#boxes : this.#boxes.map((box) => roundOut(mapBox(matrix, box, 1))),
    );
    const solid = isSnapped ? withoutCorners(own, this.#radius) : Region.empty;
    this.region = outer ? own.intersect(outer.region) : own;
    const isSmooth = solid !== own || (outer?.isSmooth ?? false);
    this.solid = isSmooth ? solid.intersect(outer?.solid ?? solid) : this.region;
    this.box = readRect(this.region.bounds);
    this.isRect = !isSmooth && own.rectCount <= 1 && (outer?.isRect ?? true);
    // A GPU has shaders for a convex polygon, and for a round rect that is upright.
    const isShaped = isSnapped ? own.rectCount > 1 : this.#boxes.length > 1 || cornerRadius > 0;
    this.multisamples =
      (isShaped && boxArea(readRect(own.bounds)) > ATLAS_AREA) || (outer?.multisamples ?? false);
    // Rectangles that rounding has made neighbours become one.
    if (isSnapped && cornerRadius === 0) this.#boxes = [...own].map((rect) => readRect(rect));
  }

  get isSmooth(): boolean {
    return this.solid !== this.region;
  }

  /** The context is untransformed, and has no path. Browsers round otherwise under the intersection than under each. */
  apply(ctx: Context): void {
    this.#outer?.apply(ctx);
    const { a, b, c, d, e, f } = this.#matrix;
    if (this.#matrix !== IDENTITY) ctx.setTransform(a, b, c, d, e, f);
    for (const { x, y, width, height } of this.#boxes.map(boxToRect)) {
      if (this.#radius > 0) ctx.roundRect(x, y, width, height, this.#radius);
      else ctx.rect(x, y, width, height);
    }
    ctx.clip();
    ctx.beginPath();
    if (this.#matrix !== IDENTITY) ctx.resetTransform();
  }

  /** Whether a point, in device pixels, is within its own outline. */
  outlines(point: Point): boolean {
    const local = unmapPoint(this.#matrix, point);
    return this.#boxes.some((box) => holds(box, local) && isWithinCorners(box, this.#radius, local));
  }

  /** Whether a box of device pixels overlaps its own outline within `outlineBox`, were that not rounded. */
  touches(device: Box): boolean {
    const shown = intersectBoxes(device, this.outlineBox);
    return !isEmptyBox(shown) && this.#boxes.some((box) => overlapsMapped(shown, box, this.#matrix));
  }
}

function snapped({ left, top, right, bottom }: Box): Box {
  return intersectBoxes(
    makeBox(nearestPixel(left), nearestPixel(top), nearestPixel(right), nearestPixel(bottom)),
    REACH,
  );
}

/** The box is of whole device pixels. */
export const clipToBox = (box: Box): Clip => new Clip({ clip: box, cornerRadius: 0 }, IDENTITY, undefined);

function regionOf(boxes: Box[]): Region {
  const inReach = boxes.map((box) => intersectBoxes(box, REACH)).filter((box) => !isEmptyBox(box));
  return Region.fromRects(inReach.map(boxToRect));
}

/** With a radius, the region is a rectangle. */
function withoutCorners(region: Region, radius: number): Region {
  if (radius === 0) return region;
  const box = readRect(region.bounds);
  const inset = -Math.ceil(radius) - 1;
  return regionOf([inflateBox(box, inset, 0), inflateBox(box, 0, inset)]);
}

/** As on a canvas, a radius is at most half of the shorter side. */
function isWithinCorners({ left, top, right, bottom }: Box, radius: number, { x, y }: Point): boolean {
  const fitted = Math.min(radius, (right - left) / 2, (bottom - top) / 2);
  const across = Math.max(left + fitted - x, x - (right - fitted), 0);
  const down = Math.max(top + fitted - y, y - (bottom - fitted), 0);
  return Math.hypot(across, down) <= fitted;
}
