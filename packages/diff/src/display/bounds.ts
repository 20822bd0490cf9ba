// Changes as `x,y,w,h` and a count of pixels, in the form that `--ignore` takes.
import { type Change, isMove, mainRegionOf, mainSideOf } from '../changes/change.ts';
import { findPlaces } from '../changes/clustering.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { type Description, describeClusters, describeResize } from '../describe.ts';
import type { Cluster } from '../diff.ts';

/** The edits, largest first, with the pixels that differ in each. Then any redrawing, and the moves with all that they take along. */
export function describeByBounds({ images, changes, residual }: Analysis): Description {
  function clustersOf(change: Change): Cluster[] {
    const places = change.kind === 'recolored' ? findPlaces(change.after) : [mainRegionOf(change)];
    return places.map((place) => ({
      bounds: place.bounds,
      pixels: (isMove(change) ? place : place.intersect(residual[mainSideOf(change)])).area,
    }));
  }
  const isLesser = ({ kind }: Change): boolean => kind === 'redrawn' || kind === 'moved';
  const edits = changes.filter((change) => !isLesser(change)).flatMap(clustersOf);
  const description = describeClusters([
    ...edits.sort((a, b) => b.pixels - a.pixels),
    ...changes.filter(isLesser).flatMap(clustersOf),
  ]);
  return { ...description, summary: describeResize(images.before, images.after) + description.summary };
}
