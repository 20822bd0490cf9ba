import type { Pixels, Region } from '@touchup/region';
import { unionOf } from '../changed-pixels.ts';
import { type Change, isMove, regionsOf, type Side } from '../changes/change.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { faded, forEachPixel, greyAt, IGNORED_TINT, tint } from '../picture.ts';
import { alignRows, placeOn } from './alignment.ts';
import { KINDS } from './kinds.ts';
import { type LegendEntry, withLegend } from './legend.ts';

const EDIT_KINDS = ['redrawn', 'recolored', 'changed', 'added', 'removed'] as const;
const MOVED_TINT = 0.14;
/** How much of its kind's colour white takes on within an edit. Black takes all of it. */
const EDIT_TINT = 0.25;
/** Makes an edit of a few pixels easy to find. */
const OUTLINE = 2;
/** Half the size of the largest blank hole in a move that is shaded with it. */
const HOLE_RADIUS = 16;

export function movedArea(side: Side, changes: readonly Change[]): Region {
  return regionsOf(side, changes.filter(isMove)).inflate(HOLE_RADIUS).inflate(-HOLE_RADIUS);
}

/** One of the two pictures, faded, with each edit in its kind's colour and the moves a shade darker. */
export function markChanges(side: Side, analysis: Analysis): Pixels {
  const { images, changes, ignored } = analysis;
  const bands = alignRows(analysis);
  const image = images[side];
  const picture = faded(image, image.width, image.height);
  tint(picture, movedArea(side, changes), KINDS.moved.color, MOVED_TINT);
  tint(picture, ignored[side], KINDS.ignored.color, IGNORED_TINT);
  for (const kind of EDIT_KINDS) {
    const { color } = KINDS[kind];
    const edits = changes.filter((change) => change.kind === kind);
    const places = unionOf(edits.map((edit) => placeOn(side, edit, bands, image)));
    // Outlines around all of a page's words would hide the other edits.
    tint(picture, kind === 'redrawn' ? places : places.inflate(OUTLINE), color, 1);
    forEachPixel(picture, regionsOf(side, edits), (at) => {
      const white = ((1 - EDIT_TINT) * greyAt(image, at, 1)) / 255;
      for (let i = 0; i < 3; i++) picture.data[at + i] += (255 - color[i]) * white;
    });
  }
  return picture;
}

/** The picture from after with its changes marked, and a legend under it. */
export function changesPicture(analysis: Analysis): Pixels {
  const { added, removed, changed, recolored, redrawn, moved, ignored } = KINDS;
  const entries = [added, removed, changed, recolored, paled(moved, 2 * MOVED_TINT)];
  if (analysis.changes.some(({ kind }) => kind === 'redrawn')) entries.push(redrawn);
  if (!analysis.ignored.after.isEmpty) entries.push(paled(ignored, IGNORED_TINT));
  return withLegend(markChanges('after', analysis), entries);
}

function paled({ label, color: [red, green, blue] }: LegendEntry, strength: number): LegendEntry {
  const onWhite = (channel: number): number => 255 + (channel - 255) * strength;
  return { label, color: [onWhite(red), onWhite(green), onWhite(blue)] };
}
