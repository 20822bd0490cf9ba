import { unionOfBoxes } from '../algebra/bulk.ts';
import { labelSpans } from '../algebra/components.ts';
import { findBand, findSpan } from '../algebra/query.ts';
import { type Box, extendBox, makeBox } from '../geometry.ts';
import { type Bands, BOTTOM, bandsEnd, FIRST_BAND, forEachBox, NEXT, TOP } from '../storage/bands.ts';
import { builder } from '../storage/builder.ts';
import { stripsOf } from '../storage/strips.ts';

/** Groups the pixels that have fewer than `gap` others between them, topmost group first. */
export function clustersOf(bands: Bands, gap: number): { box: Box; pixels: number }[] {
  const smeared = gap > 1 ? smear(bands, gap - 1) : bands;
  const roots = labelSpans(smeared, gap > 0);
  const clusters: { box: Box; pixels: number }[] = [];
  // Counts from 1, so that 0 means none yet.
  const clusterOfRoot = new Int32Array(roots.length);
  let [bandTop, band] = [Number.NaN, 0];
  forEachBox(bands, (left, top, right, bottom) => {
    if (top !== bandTop) [bandTop, band] = [top, findBand(smeared, top)];
    const span = findSpan(smeared, band, left);
    const root = roots[(span - smeared[FIRST_BAND]) >> 1];
    const box = makeBox(left, top, right, bottom);
    clusterOfRoot[root] ||= clusters.push({ box, pixels: 0 });
    const cluster = clusters[clusterOfRoot[root] - 1];
    extendBox(cluster.box, box);
    cluster.pixels += (right - left) * (bottom - top);
  });
  return clusters;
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
