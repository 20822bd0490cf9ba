// Names what no move explains: added, removed, changed or recoloured.
import { Region } from '@touchup/region';
import { type Box, boxToRect, encloses, readRect } from '@touchup/region/internal';
import { unionOf } from '../changed-pixels.ts';
import { DEFAULT_GAP } from '../diff.ts';
import { type Bitmap, distance, isBare } from './bitmap.ts';
import { type Edit, regionsOf, type Side, type Sides } from './change.ts';
import { filledOut, findClusters, groupByBox, withTextMargins } from './clustering.ts';
import type { Explanation } from './explanation.ts';
import { FLAT_SIDE } from './faint-areas.ts';
import { localVector } from './local-vector.ts';
import type { MotionField } from './motion-field.ts';
import { MAX_ROUNDING, type Pairing, STILL, type Vector } from './pairing.ts';
import { findRecoloring, toHexColor } from './recoloring.ts';

interface Cluster {
  side: Side;
  region: Region;
  vector: Vector;
  /** Where it is, or would be, in the picture from after. */
  place: Box;
}

/** On a blank ground, a colour that differs by more than this is a new thing rather than a tint. */
const MAX_TINT = 32;
const MAX_SPECK_LENGTH = 48;

/** In reading order. Without a `gap`, clusters are also joined as the words and lines of a paragraph are. */
export function findEdits(sides: Sides<Explanation>, gap: number | undefined): Edit[] {
  const { field } = sides.after;
  const forward = field.pairing;
  function joinText(side: Side, regions: Region[]): Cluster[] {
    const { field: own } = sides[side];
    const groups = gap === undefined && groupByBox(regions, withTextMargins, own.pairing.target.box);
    return (groups ? groups.map(unionOf) : regions).map((region, _, all) => {
      const box = readRect(region.bounds);
      const vector = localVector(own, box, all.length);
      const place = side === 'after' ? box : forward.toTarget(box, vector);
      return { side, region: filledOut(region), vector, place };
    });
  }

  const placed: [Box, Edit][] = [];
  const fresh: Region[] = [];
  const found = findClusters(sides.after.residual, gap ?? DEFAULT_GAP);
  for (const region of found) {
    const edit = asRecolored(field, region, found.length);
    if (edit) placed.push([readRect(region.bounds), edit]);
    else fresh.push(region);
  }
  // Rounding may have made a recoloured area a row taller or shorter.
  const recolored = regionsOf(
    'before',
    placed.map(([, edit]) => edit),
  ).inflate(1);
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
  return placed.sort(([a], [b]) => a.top - b.top || a.left - b.left).map(([, edit]) => edit);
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
  const sides = [place.right - place.left, place.bottom - place.top];
  return vector !== STILL && Math.min(...sides) <= MAX_ROUNDING && Math.max(...sides) <= MAX_SPECK_LENGTH;
}

function asRecolored(field: MotionField, region: Region, count: number): Edit | undefined {
  const forward = field.pairing;
  const box = readRect(region.bounds);
  if (Math.min(box.right - box.left, box.bottom - box.top) < FLAT_SIDE) return undefined;
  const vector = localVector(field, box, count);
  const colors = findRecoloring(forward, field.roundingsOf(vector, box), box);
  if (!colors) return undefined;
  const before = region.translate(-vector.dx, -vector.dy);
  const isOnBlank = isBare(forward.source, before) || isBare(forward.target, region);
  if (isOnBlank && distance(colors.from, colors.to) > MAX_TINT) return undefined;
  return {
    kind: 'recolored',
    before,
    after: region,
    from: toHexColor(colors.from),
    to: toHexColor(colors.to),
  };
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
