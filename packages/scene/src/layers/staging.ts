/**
 * Finds what has to be drawn to fill a part of a layer. Only the scene's canvas knows its page's fonts, colours and filters.
 * So that is the stage on which all is drawn, and a layer gets copies.
 */
import { type Area, areaOf, type PictureHost } from '@touchup/paint/internal';
import type { Matrix, Point } from '@touchup/region';
import { type Box, Region, readRect, translateBox } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings, findOccluders } from '../draw/occlusion.ts';
import { BackgroundPart, Part } from '../draw/part.ts';
import { findDrawingsUnder } from '../draw/search.ts';
import { Clip } from '../geometry/clip.ts';
import { Space } from '../geometry/space.ts';
import { IDENTITY } from '../geometry/transform.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import type { Background } from '../tree/options.ts';
import { sliceSpan } from '../tree/rank.ts';
import { spacesWithin } from './carrier.ts';
import type { Run } from './runs.ts';

/** What layers need of their scene. */
export interface LayerHost {
  readonly frames: PictureHost;
  readonly placement: Placement;
  root(): SceneNode;
  background(): Background | undefined;
  /** Makes one drawing of all those that an `opacity` applies to. */
  joinFaded(drawings: SceneDrawing[], region: Region): SceneDrawing[];
}

/** A part of a layer, and how it is drawn on the canvas. */
export interface Fill {
  /** Of the canvas. */
  readonly area: Area;
  /** Where the layer's pixel (0, 0) then lies. */
  readonly offset: Point;
  readonly drawings: SceneDrawing[];
}

/** Whether a layer of it has the very bytes that drawing it gives: it stays put, and has nothing under it. */
export const isExact = ({ carrier, isGrounded }: Run): boolean => isGrounded && carrier.motion === 0;

export const clipOf = (box: Box): Clip => new Clip({ clip: box, cornerRadius: 0 }, IDENTITY, undefined);

/** That of the root is the scene's. */
const groundOf = (host: LayerHost, node: SceneNode): Background | undefined =>
  node.parent ? node.record.pane?.pose?.background : host.background();

export const hasOpaqueGround = (host: LayerHost, node: SceneNode): boolean =>
  !!groundOf(host, node)?.isOpaque;

/** A node's background as a drawing, over a box of the canvas. */
export function backgroundOf(host: LayerHost, node: SceneNode, box: Box): SceneDrawing[] {
  const color = groundOf(host, node)?.color;
  if (color === undefined) return [];
  return [new BackgroundPart(node, { color, isOpaque: false }, new Space(IDENTITY, 1, clipOf(box)))];
}

/**
 * Cuts a region of a layer into parts that fit on the canvas. Each is put as near as it can be to where it shows, as those
 * pixels are about to be repainted anyway: at the offset `near`, and within `window`.
 */
export function* placeOnStage(
  region: Region,
  near: Point,
  window: Box,
  canvas: Box,
): Generator<[Region, Point]> {
  const bounds = readRect(region.bounds);
  const [width, height] = [canvas.right, canvas.bottom];
  for (let y = bounds.top; y < bounds.bottom; y += height) {
    for (let x = bounds.left; x < bounds.right; x += width) {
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
  const spaces = asShown || spacesWithin(carrier, new Space(moved, frames.pixelRatio(), clipOf(box)));
  const found = findDrawingsUnder(placement, carrier.node, spaces, area);
  // A record follows its group into the next search's space, so each is copied.
  const parts = sliceSpan(found, run).map((each) => (each instanceof Part ? each : Part.of(each as Placed)));
  const ground = run.isGrounded ? backgroundOf(host, carrier.node, box) : [];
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
