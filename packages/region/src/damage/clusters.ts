import { unionOfBoxes } from '../algebra/bulk.ts';
import { componentsOf, labelSpans } from '../algebra/components.ts';
import { findBand, findSpan } from '../algebra/query.ts';
import { type Box, extendBox, makeBox } from '../geometry.ts';
import {
  type Bands,
  BOTTOM,
  bandsEnd,
  countRects,
  FIRST_BAND,
  forEachBox,
  NEXT,
  TOP,
} from '../storage/bands.ts';
import { builder } from '../storage/builder.ts';
import { stripsOf } from '../storage/strips.ts';

/** Groups the pixels that have fewer than `gap` others between them, topmost group first. */
export function clustersOf(bands: Bands, gap: number): { box: Box; pixels: number }[] {
  const roots = labelClusters(bands, gap);
  const clusters: { box: Box; pixels: number }[] = [];
  const clusterOfRoot = new Int32Array(roots.length);
  let span = 0;
  forEachBox(bands, (left, top, right, bottom) => {
    const box = makeBox(left, top, right, bottom);
    if (roots[span] === span) clusterOfRoot[span] = clusters.push({ box, pixels: 0 }) - 1;
    const cluster = clusters[clusterOfRoot[roots[span++]]];
    extendBox(cluster.box, box);
    cluster.pixels += (right - left) * (bottom - top);
  });
  return clusters;
}

/** The pixels of each of those groups. */
export function splitIntoClusters(bands: Bands, gap: number): Bands[] {
  return componentsOf(bands, labelClusters(bands, gap));
}

/** For each span, the first span of its group. */
function labelClusters(bands: Bands, gap: number): Int32Array {
  const smeared = gap > 1 ? smear(bands, gap - 1) : bands;
  const smearedRoots = labelSpans(smeared, gap > 0);
  const firstSpans = new Int32Array(smearedRoots.length).fill(-1);
  const roots = new Int32Array(countRects(bands));
  let [bandTop, band, span] = [Number.NaN, 0, 0];
  forEachBox(bands, (left, top) => {
    if (top !== bandTop) [bandTop, band] = [top, findBand(smeared, top)];
    const group = smearedRoots[(findSpan(smeared, band, left) - smeared[FIRST_BAND]) >> 1];
    if (firstSpans[group] < 0) firstSpans[group] = span;
    roots[span++] = firstSpans[group];
  });
  return roots;
}

/** Drags every pixel right and down. Rightward goes first, since it leaves few spans of a noisy row. */
export function smear(bands: Bands, by: number): Bands {
  builder.begin();
  for (let band = FIRST_BAND, end = bandsEnd(bands); band < end; band += NEXT) {
    for (let edge = bands[band]; edge < bands[band + NEXT]; edge += 2)
      builder.addSpan(bands[edge], bands[edge + 1] + by);
    builder.endBand(bands[band + TOP], bands[band + BOTTOM]);
  }
  const strips = stripsOf(builder.finish());
  return unionOfBoxes(
    strips.update(({ left, top, right, bottom }) => makeBox(left, top, right, bottom + by)),
  );
}
