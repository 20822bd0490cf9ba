// The pixels of the canvas that a node and its subtree may ink.
import { areaOf } from '@touchup/paint/internal';
import { type Box, boxArea, boxToRect, inflateBox, intersectBoxes, readRect } from '@touchup/region/internal';
import { BackgroundPart } from '../draw/part.ts';
import { findDrawings } from '../draw/search.ts';
import { boxAround } from '../geometry/boxes.ts';
import type { Clip } from '../geometry/clip.ts';
import type { Placed } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';

/** The gaps in a crowd take longer to find than to repaint. It has so many drawings, which fill this share of its box. */
const CROWD_SIZE = 64;
const CROWD_DENSITY = 0.5;

/** It costs what is in sight of the subtree. A rough one is a box around it all, and costs nothing. */
export function footprintOf(placement: Placement, placed: Placed, canvas: Box, isRough = false): Box[] {
  if (!placed.parent) return [canvas];
  const clip = placed.pane?.pose?.clip && placement.spacesOf(placed)?.own.clip;
  if (clip) return boxesOf(clip).map((box) => inflateBox(box, placement.leak));
  if (isRough) return [placement.subtreePixels(placed, placement.spaceOf(placed))];
  const boxes: Box[] = [];
  for (const drawing of findDrawings(placement, placed.node, areaOf([boxToRect(canvas)])))
    for (const box of drawing instanceof BackgroundPart ? boxesOf(drawing.clip) : [drawing])
      boxes.push(intersectBoxes(box, canvas));
  if (boxes.length < CROWD_SIZE) return boxes;
  const around = boxAround(boxes);
  return boxes.reduce((sum, box) => sum + boxArea(box), 0) < CROWD_DENSITY * boxArea(around)
    ? boxes
    : [around];
}

const boxesOf = ({ region, box }: Clip): Box[] =>
  region.rectCount === 1 ? [box] : Array.from(region, (rect) => readRect(rect));
