import {
  type Box,
  bandsOf,
  boxToRect,
  intersectBoxes,
  isEmptyBox,
  Region,
  readRect,
  roundIn,
  touchesBox,
  translateBox,
} from '@touchup/region/internal';
import { isUpright } from '../geometry/transform.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import type { SceneDrawing } from './drawing.ts';
import { Part } from './part.ts';

/** Each occluder costs a region operation, so only the largest ones of a pass count. */
const MAX_OCCLUDERS = 64;

/** The largest areas of device pixels that drawings fully hide within `limits`, by drawing. */
export function findOccluders(drawings: SceneDrawing[], limits: Box): Map<SceneDrawing, Region> {
  const occluders: [SceneDrawing, Region][] = [];
  for (const drawing of drawings) {
    const hidden = hiddenBy(drawing, limits);
    if (hidden && !hidden.isEmpty) occluders.push([drawing, hidden]);
  }
  if (occluders.length > MAX_OCCLUDERS)
    occluders.sort((a, b) => b[1].area - a[1].area).length = MAX_OCCLUDERS;
  return new Map(occluders);
}

function hiddenBy(drawing: SceneDrawing, limits: Box): Region | undefined {
  if (drawing instanceof Part && drawing.solid) return drawing.solid.intersect(boxToRect(limits));
  if (!drawing.opaque) return undefined;
  const { opaque, placeX: x, placeY: y, space } = drawing;
  if (space.fade || !isUpright(space.matrix)) return undefined;
  const box = roundIn(
    intersectBoxes(space.toDevice(translateBox(opaque, x, y), -space.errorAt(x, y)), limits),
  );
  if (isEmptyBox(box)) return undefined;
  return space.clip?.solid.intersect(boxToRect(box)) ?? Region.fromRect(boxToRect(box));
}

/** The device pixels that a drawing may ink. */
export const pixelsOf = (drawing: SceneDrawing, placement: Placement): Box =>
  drawing instanceof Part ? drawing : placement.project(drawing as Placed);

export interface Exposure {
  /** The device pixels that are to be painted. */
  region: Region;
  time: number;
  /** A node that is drawn even if it is hidden. */
  kept?: SceneNode | undefined;
}

/** Drops the drawings, given bottom to top, that show nowhere past the opaque ones, and cuts the parts of panes to size. */
export function exposedDrawings(
  drawings: SceneDrawing[],
  placement: Placement,
  { region, time, kept }: Exposure,
): SceneDrawing[] {
  const occluders = findOccluders(drawings, readRect(region.bounds));
  if (occluders.size === 0 && !drawings.some((drawing) => drawing instanceof Part)) return drawings;
  const shown: SceneDrawing[] = [];
  let exposed = region;
  for (let i = drawings.length - 1; i >= 0 && (kept || !exposed.isEmpty); i--) {
    const drawing = drawings[i];
    const box = pixelsOf(drawing, placement);
    const wanted = drawing.node === kept ? region : exposed;
    if (drawing.node !== kept && !touchesBox(bandsOf(wanted), box)) continue;
    if (drawing instanceof Part) for (const piece of drawing.within(wanted, time)) shown.push(piece);
    else shown.push(drawing);
    const hidden = occluders.get(drawing);
    if (hidden) exposed = exposed.subtract(hidden);
  }
  return shown.reverse();
}
