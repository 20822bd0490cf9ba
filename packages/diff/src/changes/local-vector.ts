// Where an area that matches nothing would be in the other picture, judged by the edges in and around it.
import { type Box, inflateBox, intersectBoxes } from '@touchup/region/internal';
import { type Bitmap, distance } from './bitmap.ts';
import type { MotionField } from './motion-field.ts';
import type { Pairing, Vector } from './pairing.ts';

/** The surroundings widen through these margins until one vector fits best. */
const MARGINS = [16, 64, 256];
/** A step in colour that is an edge, and not the rim of a faint tint. */
const EDGE_CONTRAST = 16;

/** `count` is how many boxes are being placed. They share the picture's area, which keeps the time in proportion to it. */
export function localVector(field: MotionField, box: Box, count: number): Vector {
  const room = Math.sqrt(field.pairing.target.words.length / count);
  let best = field.candidatesAt(box);
  for (const margin of new Set(MARGINS.map((margin) => Math.min(margin, Math.ceil(room / 2))))) {
    if (best.length === 1) break;
    const scores = best.map((vector) => edgeAgreement(field.pairing, vector, box, margin));
    const top = Math.max(...scores);
    best = best.filter((_, i) => scores[i] === top);
  }
  return best[0];
}

/** Edges that both pictures have count for a vector. Those that only one has count against it, outside the box. */
function edgeAgreement(pairing: Pairing, vector: Vector, box: Box, margin: number): number {
  const { target, source } = pairing;
  const { left, top, right, bottom } = intersectBoxes(inflateBox(box, margin), inflateBox(target.box, -1));
  const reach = inflateBox(pairing.reachOf(vector), -1);
  let score = 0;
  for (let y = top; y < bottom; y++) {
    const offset = pairing.offsetOf(vector, y);
    const [hasSource, crossesBox] = [y >= reach.top && y < reach.bottom, y >= box.top && y < box.bottom];
    for (let x = left, at = y * target.width + left; x < right; x++, at++) {
      const inSource = hasSource && x >= reach.left && x < reach.right && isEdge(source, at + offset);
      if (inSource === isEdge(target, at)) score += +inSource;
      else if (!(crossesBox && x >= box.left && x < box.right)) score--;
    }
  }
  return score;
}

function isEdge({ words, width }: Bitmap, at: number): boolean {
  return (
    distance(words[at], words[at - 1]) > EDGE_CONTRAST ||
    distance(words[at], words[at - width]) > EDGE_CONTRAST
  );
}
