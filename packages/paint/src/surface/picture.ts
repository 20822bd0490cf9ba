// The seam between what is painted and how: a painter, a Scene and the drop-in each give a Surface a Picture.
import type { Point, Rect } from '@touchup/region';
import { type Box, boxArea, intersectBoxes, Region } from '@touchup/region/internal';
import { SOFTWARE_PRICES } from '../cost.ts';
import type { Context } from '../types.ts';

/** One part of a picture. Its edges hold every device pixel that it may ink. */
export interface Drawing extends Box {
  /** Whether it is known to look the same on any canvas. Text and `url()` filters depend on the element. */
  readonly isPortable: boolean;
  /**
   * What drawing it costs, as far as that is known. 0 is for one that inks nothing and yet bears on how the others are
   * rasterised, so that no bitmap can stand in for it.
   */
  readonly cost: number;
}

/** In software raster, for a drawing that may not have been measured. It is then taken to fill its box. */
export const guessCostOf = (drawing: Drawing, canvas: Box): number =>
  Math.max(drawing.cost, boxArea(intersectBoxes(drawing, canvas)) * SOFTWARE_PRICES.filledPixel);

/** Disjoint rectangles of device pixels, and their union. */
export interface Area {
  readonly rects: readonly Rect[];
  readonly region: Region;
  /** Whether this is a full repaint, which should leave out as little as it can. */
  readonly isFullRepaint?: boolean;
}

export function areaOf(rects: readonly Rect[]): Area {
  return { rects, region: Region.fromRects(rects) };
}

export const pixelsIn = (rects: readonly Rect[]): number =>
  rects.reduce((sum, { width, height }) => sum + width * height, 0);

/** With more drawings than this, a full repaint costs more than copying a thousand rectangles. */
export const CROWD = 5000;

export interface Picture<D extends Drawing = Drawing> {
  /** A CSS colour behind everything. */
  readonly background: string | undefined;
  /** Whether it is known to hold more than `CROWD` drawings. */
  readonly isCrowded?: boolean;
  /** Whether a smaller area is known to mean fewer drawing calls. */
  readonly culls: boolean;
  /** Whether it is known to show something for which a GPU multisamples it all. Asked only where that matters. */
  isMultisampled?(): boolean;
  /** Goes with that. Makes it do so for a part too, by way of a blank pixel. */
  startMultisampling?(ctx: Context, pixel: Point): void;
  /** All that may ink the area, bottom to top. */
  drawingsIn(area: Area): D[];
  /** Gets the context in its default state, and leaves it so. */
  draw(ctx: Context, drawings: D[], area: Area): void;
}
