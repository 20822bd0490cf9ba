// Names what no move explains: added, removed, changed, recoloured or redrawn.
import { Region } from '@touchup/region';
import { type Box, boxToRect, encloses, readRect } from '@touchup/region/internal';
import { type Bitmap, isBare } from '../bitmap.ts';
import { unionOf } from '../changed-pixels.ts';
import { DEFAULT_GAP } from '../diff.ts';
import type { Edit, Side, Sides } from './change.ts';
import { filledOut, findClusters, groupByBox, withTextMargins } from './clustering.ts';
import type { Explanation } from './explanation.ts';
import { localVector } from './local-vector.ts';
import { isRounding, MAX_ROUNDING, type Pairing, STILL, type Vector } from './pairing.ts';
import { findRecoloring, mergeRecolorings, type Recoloring } from './recoloring.ts';
import { wholeAround } from './wholes.ts';

interface Cluster {
  side: Side;
  region: Region;
  vector: Vector;
  /** Where it is, or would be, in the picture from after. */
  place: Box;
}

/** The slivers of a picture may together grow to this many times its area, which keeps the time in proportion to it. */
const GROWTH_BUDGET = 16;
const MAX_SPECK_LENGTH = 48;

/** In reading order. Without a `gap`, clusters are also joined as the words and lines of a paragraph are. */
export function findEdits(sides: Sides<Explanation>, gap: number | undefined): Edit[] {
  const { field } = sides.after;
  const forward = field.pairing;
  function joinText(side: Side, found: Region[]): Cluster[] {
    const { field: own } = sides[side];
    const { target } = own.pairing;
    const regions =
      gap === undefined
        ? groupByBox(toWholes(sides[side], found), withTextMargins, target.box).map(unionOf)
        : found;
    return regions.map((region) => {
      const box = readRect(region.bounds);
      const vector = localVector(own, box, regions.length);
      const place = side === 'after' ? box : forward.toTarget(box, vector);
      return { side, region: filledOut(region), vector, place };
    });
  }

  const recolorings: Recoloring[] = [];
  const fresh: Region[] = [];
  const found = findClusters(sides.after.residual, gap ?? DEFAULT_GAP);
  for (const region of found) {
    const box = readRect(region.bounds);
    const recoloring = findRecoloring(
      forward,
      field.roundingsOf(localVector(field, box, found.length), box),
      region,
    );
    if (recoloring) recolorings.push(recoloring);
    else fresh.push(region);
  }
  const placed = mergeRecolorings(recolorings).map((edit): [Box, Edit] => [
    readRect(edit.after.bounds),
    edit,
  ]);
  // Rounding may have made a recoloured area a row taller or shorter.
  const recolored = unionOf(recolorings.map(({ before }) => before)).inflate(1);
  const gone = findClusters(sides.before.residual, gap ?? DEFAULT_GAP).filter(
    (region) => !recolored.contains(region),
  );

  const clusters = joinText('after', fresh).concat(joinText('before', gone));
  const touching = groupByBox(clusters, ({ place }) => place, forward.target.box);
  const groups = withBlanksJoined(withRowsJoined(touching, forward), forward);
  const specks = groups.filter((group) => group.every(isSpeck)).flat();
  for (const group of [...groups.filter((group) => !group.every(isSpeck)), specks]) {
    if (group.length > 0) placed.push([placeOf(group), asEdit(forward, group)]);
  }
  const edits = placed.sort(([a], [b]) => a.top - b.top || a.left - b.left).map(([, edit]) => edit);
  const [before, after] = [sides.before, sides.after].map(({ redrawn }) =>
    unionOf(findClusters(redrawn, DEFAULT_GAP)),
  );
  return before.isEmpty && after.isEmpty ? edits : [...edits, { kind: 'redrawn', before, after }];
}

/** What has come or gone on a blank ground is whole as it is. What a move has rounded otherwise stays a speck. */
function toWholes({ field, motion }: Explanation, regions: Region[]): Region[] {
  const { target, source, sign } = field.pairing;
  const vectors = [...motion.keys()];
  const hasRounded = vectors.some((one) => vectors.some((other) => one !== other && isRounding(one, other)));
  const maxArea = (GROWTH_BUDGET * target.words.length) / regions.length;
  return regions.map((region) => {
    const box = readRect(region.bounds);
    const vector = field.vectorAt(box.left, box.top) ?? STILL;
    const isOnBlank =
      isBare(target, region) || isBare(source, region.translate(-sign * vector.dx, -sign * vector.dy));
    if (isOnBlank || (hasRounded && isSliver(box))) return region;
    const whole = wholeAround(target, box, maxArea);
    return whole === box ? region : Region.fromRect(boxToRect(whole));
  });
}

function placeOf(group: Cluster[]): Box {
  return readRect(Region.fromRects(group.map(({ place }) => boxToRect(place))).bounds);
}

function acrossRows(box: Box, { width }: Bitmap): Box {
  return { ...box, left: 0, right: width };
}

/** What has no counterpart was inserted or taken out. Its parts in the same rows, like a table's cells, are one thing. */
function withRowsJoined(groups: Cluster[][], { source, target }: Pairing): Cluster[][] {
  const isOn = (side: Side, group: Cluster[]): boolean => group.every((cluster) => cluster.side === side);
  function joinedOn(side: Side, image: Bitmap): Cluster[][] {
    const rowsOf = (group: Cluster[]): Box =>
      acrossRows(readRect(unionOf(group.map(({ region }) => region)).bounds), image);
    const own = groups.filter((group) => isOn(side, group));
    return groupByBox(own, rowsOf, image.box).map((joined) => joined.flat());
  }
  const twoSided = groups.filter((group) => !isOn('before', group) && !isOn('after', group));
  return [...twoSided, ...joinedOn('before', source), ...joinedOn('after', target)];
}

/**
 * Some groups have no ink in either picture. Blank ground that a move has covered is no loss. New blank ground, as
 * beside a short line that is inserted between long ones, belongs to the edit in its rows.
 */
function withBlanksJoined(groups: Cluster[][], { source, target }: Pairing): Cluster[][] {
  const isBlank = ({ side, region }: Cluster): boolean => isBare(side === 'before' ? source : target, region);
  const isCovered = (cluster: Cluster): boolean =>
    cluster.side === 'before' && encloses(target.box, readRect(cluster.region.bounds)) && isBlank(cluster);
  const reachOf = (group: Cluster[]): Box =>
    group.every(isBlank) ? acrossRows(placeOf(group), target) : placeOf(group);
  const kept = groups.filter((group) => !group.every(isCovered));
  return groupByBox(kept, reachOf, target.box).map((joined) => joined.flat());
}

/** Where lines move by a fraction of a pixel, corners and underlines come out differently. All such specks are one edit. */
function isSpeck({ vector, place }: Cluster): boolean {
  return vector !== STILL && isSliver(place);
}

function isSliver({ left, top, right, bottom }: Box): boolean {
  const sides = [right - left, bottom - top];
  return Math.min(...sides) <= MAX_ROUNDING && Math.max(...sides) <= MAX_SPECK_LENGTH;
}

/** What has gone and left a blank is changed, since a removal has no pixels in the picture from after. */
function asEdit({ source }: Pairing, group: Cluster[]): Edit {
  const [before, after] = (['before', 'after'] as const).map((side) =>
    filledOut(unionOf(group.filter((cluster) => cluster.side === side).map(({ region }) => region))),
  );
  if (after.isEmpty) return { kind: 'removed', before };
  return before.isEmpty || isBare(source, before)
    ? { kind: 'added', after }
    : { kind: 'changed', before, after };
}
