// Where an area that matches nothing would be in the other picture, judged by the edges in and around it.
import { type Box, inflateBox, intersectBoxes } from '@touchup/region/internal';
import { isEdge } from '../bitmap.ts';
import type { MotionField } from './motion-field.ts';
import type { Pairing, Vector } from './pairing.ts';

/** The surroundings widen through these margins until one vector fits best. */
const MARGINS = [16, 64, 256];
/** At most this many pixels are looked at to score one vector. */
const MAX_SAMPLES = 2 ** 15;

/** `count` is how many boxes are being placed. They share the picture's area, which keeps the time in proportion to it. */
export function localVector(field: MotionField, box: Box, count: number): Vector {
  const room = field.pairing.target.words.length / count;
  let best = field.candidatesAt(box);
  for (const margin of new Set(MARGINS.map((margin) => Math.min(margin, Math.ceil(Math.sqrt(room) / 2))))) {
    if (best.length === 1) break;
    const samples = Math.min(MAX_SAMPLES, room / best.length);
    const scores = best.map((vector) => edgeAgreement(field.pairing, vector, box, margin, samples));
    const top = Math.max(...scores);
    best = best.filter((_, i) => scores[i] === top);
  }
  return best[0];
}

/** Edges that both pictures have count for a vector. Those that only one has count against it, outside the box. */
function edgeAgreement(pairing: Pairing, vector: Vector, box: Box, margin: number, samples: number): number {
  const { target, source } = pairing;
  const { left, top, right, bottom } = intersectBoxes(inflateBox(box, margin), inflateBox(target.box, -1));
  const reach = inflateBox(pairing.reachOf(vector), -1);
  // An odd step seldom keeps time with the lines of a text.
  const step = Math.ceil(((right - left) * (bottom - top)) / samples) | 1;
  let score = 0;
  for (let y = top; y < bottom; y += Math.max(1, step)) {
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
