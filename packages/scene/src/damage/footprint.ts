// The pixels of the canvas that a node and its subtree may ink.
import { areaOf } from '@touchup/paint/internal';
import { DamageTracker } from '@touchup/region';
import { type Box, boxToRect, Region } from '@touchup/region/internal';
import { BackgroundPart } from '../draw/part.ts';
import { findDrawings } from '../draw/search.ts';
import type { Placed } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';

/** It costs what is in sight of the subtree. A rough one is a box around it all, and costs nothing. */
export function footprintOf(placement: Placement, placed: Placed, canvas: Box, isRough = false): Region {
  const bounds = boxToRect(canvas);
  if (!placed.parent) return Region.fromRect(bounds);
  const clip = placed.pane?.pose?.clip && placement.spacesOf(placed)?.own.clip;
  if (clip) return clip.region.inflate(placement.leak).intersect(bounds);
  const pixels = new DamageTracker({ bounds });
  if (isRough) pixels.addBox(placement.subtreePixels(placed, placement.spaceOf(placed)));
  else {
    for (const drawing of findDrawings(placement, placed.node, areaOf([bounds]))) {
      if (drawing instanceof BackgroundPart) pixels.add(drawing.clip.region);
      else pixels.addBox(drawing);
    }
  }
  return pixels.take();
}
