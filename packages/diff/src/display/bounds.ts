// Changes as `x,y,w,h` and a count of pixels, in the form that `--ignore` takes.
import type { Region } from '@touchup/region';
import { type Change, isMove, mainRegionOf, mainSideOf } from '../changes/change.ts';
import { findPlaces } from '../changes/clustering.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { type Description, describeClusters, describeResize } from '../describe.ts';

/** Largest first. An edit counts the pixels that differ in it, and a move all that it takes along. */
export function describeByBounds({ images, changes, residual }: Analysis): Description {
  const places = changes.flatMap((change) =>
    (change.kind === 'recolored' ? findPlaces(change.after) : [mainRegionOf(change)]).map((region) => ({
      change,
      region,
    })),
  );
  function countIn(change: Change, region: Region): number {
    return isMove(change) ? region.area : region.intersect(residual[mainSideOf(change)]).area;
  }
  const clusters = places.map(({ change, region }) => ({
    bounds: region.bounds,
    pixels: countIn(change, region),
  }));
  const description = describeClusters(clusters.sort((a, b) => b.pixels - a.pixels));
  return { ...description, summary: describeResize(images.before, images.after) + description.summary };
}
