// From stray pixels to whole things: first letters to words or lines, and then lines to paragraphs.
import { Region } from '@touchup/region';
import { type Box, bandsOf, inflateBox, readRect, regionOf, smear } from '@touchup/region/internal';
import { unionOf } from '../changed-pixels.ts';

/** A cluster stands for its bounds if it fills this share of them. A frame does not, and stays hollow. */
const MIN_FILL = 1 / 3;
/** The resolution at which boxes are joined. */
const CELL = 4;
/** Half the room between words or lines, as a share of the height of their ink, and at most in pixels. */
const TEXT_MARGIN = 0.7;
export const MAX_TEXT_MARGIN = 14;

/** Joins the pixels that have fewer than `gap` others between them, and fills the room between those. */
export function findClusters(pixels: Region, gap: number): Region[] {
  const by = Math.max(0, gap - 1);
  const half = by >> 1;
  const smeared = by > 0 ? regionOf(smear(bandsOf(pixels), by)) : pixels;
  return smeared.components().map((part) => {
    const { x, y, width, height } = part.bounds;
    const bounds = { x, y, width: width - by, height: height - by };
    if (part.area >= MIN_FILL * width * height) return Region.fromRect(bounds);
    return part.inflate(-half).translate(-half, -half).intersect(bounds);
  });
}

/** A region's bounds, with the room that text of its height leaves to the next word and the next line. */
export function withTextMargins({ bounds }: Region): Box {
  return inflateBox(readRect(bounds), Math.min(MAX_TEXT_MARGIN, Math.round(bounds.height * TEXT_MARGIN)));
}

/** The parts of a region that lie apart. The lines of a paragraph are one. */
export function findPlaces(region: Region): Region[] {
  return groupByBox(region.components(), withTextMargins, readRect(region.bounds)).map(unionOf);
}

/** Groups the things whose boxes meet, directly or through others, as told on a coarse grid. */
export function groupByBox<T>(things: T[], boxOf: (thing: T) => Box, area: Box): T[][] {
  if (things.length <= 1) return things.map((thing) => [thing]);
  const [columns, rows] = [area.right, area.bottom].map((size) => Math.floor(size / CELL) + 1);
  const toCell = (pixel: number, cells: number): number =>
    Math.min(Math.max(Math.floor(pixel / CELL), 0), cells - 1);
  // Things count from 1 here, so that 0 is an empty cell.
  const owners = new Int32Array(columns * rows);
  const parents = Int32Array.from({ length: things.length + 1 }, (_, id) => id);
  function rootOf(member: number): number {
    let id = member;
    while (parents[id] !== id) id = parents[id] = parents[parents[id]];
    return id;
  }
  for (const [i, thing] of things.entries()) {
    const box = boxOf(thing);
    const [left, right] = [toCell(box.left, columns), toCell(box.right - 1, columns)];
    for (let row = toCell(box.top, rows); row <= toCell(box.bottom - 1, rows); row++) {
      for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
        if (owners[cell] !== 0) parents[rootOf(owners[cell])] = i + 1;
        owners[cell] = i + 1;
      }
    }
  }
  const groups = new Map<number, T[]>();
  for (const [i, thing] of things.entries()) {
    const group = groups.get(rootOf(i + 1)) ?? [];
    if (group.push(thing) === 1) groups.set(rootOf(i + 1), group);
  }
  return [...groups.values()];
}

/** The bounds of a region, if it fills enough of them. */
export function filledOut(region: Region): Region {
  const { bounds } = region;
  return region.area >= MIN_FILL * bounds.width * bounds.height ? Region.fromRect(bounds) : region;
}
