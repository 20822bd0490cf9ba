/**
 * Which pixels can be reused when some drawings move by whole device pixels. A pixel can be if it and the one that it
 * comes from show nothing but those drawings and the same flat colours. That is decided from the top down:
 *
 *     a drawing that stays put     rules out where it is, and where the move would drag it
 *     a background that stays put  rules out where its edge passes
 *     an opaque drawing            settles what it hides, whatever lies below
 */
import { bottomToTop } from '@touchup/paint/internal';
import { type Box, boxToRect, intersectBoxes, Region, readRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { findOccluders } from '../draw/occlusion.ts';
import { BackgroundPart } from '../draw/part.ts';
import { findDrawings } from '../draw/search.ts';
import { mapPoint } from '../geometry/transform.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { isWithin } from '../tree/node.ts';

/** Past this many drawings that stay put, too little is left to be worth working out. */
const MAX_OBSTACLES = 64;
/** Each rectangle is a copy of its own. */
const MAX_RECTS = 512;
/** How far, in device pixels, single precision may put a moved drawing from its moved pixels. */
const MAX_DRIFT = 1 / 64;

export interface Move {
  /** It has been placed anew. */
  node: SceneNode;
  /** Whether only its children have moved. */
  isScroll: boolean;
  dx: number;
  dy: number;
  /** The device pixels that the moving drawings could reach before or can reach now. */
  footprint: Region;
  /** The device pixels that the clips around them leave whole. */
  window: Region;
}

export interface Reuse {
  /** The pixels to take from (dx, dy) back. */
  target: Region;
  /** The pixels that stay as they are, under something opaque that floats over the move. */
  covered: Region;
}

export function findReuse(placement: Placement, move: Move): Reuse {
  const { node, isScroll, dx, dy, footprint, window } = move;
  const limits = readRect(footprint.bounds);
  const drawings = findDrawings(placement, node.root, { region: footprint, rects: [footprint.bounds] });
  const occluders = findOccluders(drawings, limits);
  const isMoving = (drawing: SceneDrawing): boolean =>
    isWithin(isScroll ? drawing.parent : drawing.node, node);
  const andDragged = (region: Region): Region => region.union(region.translate(dx, dy));

  let [covered, opaque] = [Region.empty, Region.empty];
  for (const [drawing, hidden] of occluders) {
    // What a node that has changed again says of itself is not on the canvas yet.
    if (drawing.node.record.changeIndex >= 0) occluders.delete(drawing);
    else if (isMoving(drawing)) opaque = opaque.union(hidden);
    else if (bottomToTop(drawing, node) > 0) covered = covered.union(hidden);
  }

  const candidates = (isScroll ? footprint : opaque)
    .intersect(footprint)
    .intersect(footprint.translate(dx, dy));
  let open = candidates.intersect(window).intersect(window.translate(dx, dy)).subtract(andDragged(covered));
  let target = Region.empty;
  for (let i = drawings.length - 1, obstacles = 0; i >= 0 && !open.isEmpty; i--) {
    const drawing = drawings[i];
    if (!(isMoving(drawing) && followsExactly(placement, drawing, dx, dy))) {
      const ruledOut =
        drawing instanceof BackgroundPart
          ? andDragged(drawing.clip.region).subtract(
              drawing.clip.solid.intersect(drawing.clip.solid.translate(dx, dy)),
            )
          : andDragged(regionOf(drawing, limits, placement.leak));
      if (!open.intersects(ruledOut) && !occluders.has(drawing)) continue;
      open = ++obstacles > MAX_OBSTACLES ? Region.empty : open.subtract(ruledOut);
    }
    const hidden = occluders.get(drawing);
    if (hidden) [target, open] = [target.union(open.intersect(hidden)), open.subtract(hidden)];
  }
  target = target.union(open);
  return { target: target.rectCount > MAX_RECTS ? Region.empty : target, covered };
}

/** Whether a drawing that has moved looks just as it did. */
function followsExactly(placement: Placement, drawing: SceneDrawing, dx: number, dy: number): boolean {
  if (drawing instanceof BackgroundPart) return true;
  const { x, y } = mapPoint(drawing.space.matrix, { x: drawing.placeX, y: drawing.placeY });
  const drift = (now: number, by: number): number => Math.abs(Math.fround(now) - Math.fround(now - by) - by);
  return (
    drift(x, dx) + drift(y, dy) <= MAX_DRIFT && !placement.measuring.transformBound.has(drawing.node.record)
  );
}

function regionOf(drawing: SceneDrawing, limits: Box, leak: number): Region {
  const ink = Region.fromRect(boxToRect(intersectBoxes(drawing, limits)));
  return drawing.space.clip ? ink.intersect(drawing.space.clip.region.inflate(leak)) : ink;
}
