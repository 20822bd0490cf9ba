/**
 * Finds what has to be drawn to fill a part of a layer. Only the scene's canvas knows its page's fonts, colours and filters.
 * So that is the stage on which all is drawn, and a layer gets copies.
 */
import { type Area, areaOf } from '@touchup/paint/internal';
import type { Matrix, Point } from '@touchup/region';
import { type Box, boxToRect, Region, readRect, translateBox } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings, findOccluders } from '../draw/occlusion.ts';
import { Part } from '../draw/part.ts';
import { findDrawingsUnder } from '../draw/search.ts';
import { clipToBox } from '../geometry/clip.ts';
import { Space } from '../geometry/space.ts';
import type { Placed } from '../placement/placed.ts';
import { sliceSpan } from '../tree/rank.ts';
import { spacesWithin } from './carrier.ts';
import { backgroundPartsOf } from './ground.ts';
import type { LayerHost } from './host.ts';
import { isExact, type Run } from './runs.ts';

/** A part of a layer, and how it is drawn on the canvas. */
export interface Fill {
  /** Of the canvas. */
  readonly area: Area;
  /** Where the layer's pixel (0, 0) then lies. */
  readonly offset: Point;
  readonly drawings: SceneDrawing[];
}

/**
 * Cuts a region of a layer into a few parts that fit on the canvas. Each is put as near as it can be to where it shows, as
 * those pixels are about to be repainted anyway: at the offset `near`, and within `window`.
 */
export function* placeOnStage(
  region: Region,
  near: Point,
  window: Box,
  canvas: Box,
): Generator<[Region, Point]> {
  const { bounds } = region;
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.min(Math.max(boxToRect(window)[side], Math.ceil(bounds[side] / 2)), boxToRect(canvas)[side]),
  );
  for (let y = bounds.y; y < bounds.y + bounds.height; y += height) {
    for (let x = bounds.x; x < bounds.x + bounds.width; x += width) {
      const part = region.intersect({ x, y, width, height });
      const box = readRect(part.bounds);
      if (!part.isEmpty) yield [part, keptWithin(box, keptWithin(box, near, window), canvas)];
    }
  }
}

const keptWithin = (box: Box, { x, y }: Point, limits: Box): Point => ({
  x: Math.max(limits.left - box.left, Math.min(limits.right - box.right, x)),
  y: Math.max(limits.top - box.top, Math.min(limits.bottom - box.bottom, y)),
});

/** `matrix` leads from the carrier's coordinates to the layer's pixels, in which `part` is. */
export function stageFill(host: LayerHost, run: Run, matrix: Matrix, part: Region, offset: Point): Fill {
  const { frames, placement } = host;
  const { carrier } = run;
  const region = part.translate(offset.x, offset.y);
  const area = areaOf([...region]);
  const box = readRect(region.bounds);
  const moved = { ...matrix, e: matrix.e + offset.x, f: matrix.f + offset.y };
  // A clip would change the edges of the shapes that it cuts.
  const asShown = isExact(run) && frames.surface.mode === 'exact' && placement.spacesOf(carrier.node.record);
  const spaces = asShown || spacesWithin(carrier, new Space(moved, frames.pixelRatio(), clipToBox(box)));
  const found = findDrawingsUnder(placement, carrier.node, spaces, area);
  // A record follows its group into the next search's space, so each is copied.
  const parts = sliceSpan(found, run).map((each) => (each instanceof Part ? each : Part.of(each as Placed)));
  const ground = run.ground ? backgroundPartsOf(host, run.ground, box) : [];
  const drawings = exposedDrawings([...ground, ...parts], placement, { region, time: frames.time() });
  return { area, offset, drawings };
}

/** The boxes of its drawings, in the layer's pixels. */
export const inkOfFill = ({ drawings, offset }: Fill): Box[] =>
  drawings.map((drawing) => translateBox(drawing, -offset.x, -offset.y));

/** What their drawings make opaque, in the layer's pixels. */
export function solidOfFills(fills: readonly Fill[]): Region {
  let solid = Region.empty;
  for (const { area, offset, drawings } of fills)
    for (const hidden of findOccluders(drawings, readRect(area.region.bounds)).values())
      solid = solid.union(hidden.translate(-offset.x, -offset.y));
  return solid;
}
