import { type Pixels, type Rect, Region } from '@touchup/region';
import {
  bandsOf,
  boxToRect,
  checkChoice,
  checkInteger,
  checkNumber,
  checkObject,
  checkPixels,
  clustersOf,
  isRegion,
  MAX_PIXELS,
  readRect,
} from '@touchup/region/internal';
import { changedPixels, unionOf } from './changed-pixels.ts';

export type Areas = Region | Rect | readonly (Region | Rect)[];

export interface DiffOptions {
  /** pixelmatch's colour threshold, from 0 to 1. Default 0.1. */
  threshold?: number;
  /** Whether anti-aliased pixels count. Default false. */
  includeAA?: boolean;
  /** Changes here do not count. */
  ignore?: Areas;
  /** Only changes here count. */
  only?: Areas;
  /** Changes with fewer pixels than this between them form one cluster. Default 8. */
  gap?: number;
}

export interface Cluster {
  bounds: Rect;
  pixels: number;
}

export interface Diff {
  pixels: number;
  region: Region;
  /** Largest first. */
  clusters: Cluster[];
  sizeChanged: boolean;
}

export const DEFAULT_GAP = 8;

export const rectOf = ({ width, height }: Pixels): Rect => ({ x: 0, y: 0, width, height });

/** Where two RGBA images differ. They are aligned at the top left, and a pixel that only one has is changed. */
export function diffImages(expected: Pixels, actual: Pixels, options: DiffOptions = {}): Diff {
  const { threshold = 0.1, includeAA = false, gap = DEFAULT_GAP } = checkObject('options', options);
  checkPixels('expected', expected, 4);
  checkPixels('actual', actual, 4);
  checkNumber('threshold', threshold, 0, 1);
  checkChoice('includeAA', includeAA, [true, false]);
  checkInteger('gap', gap, 0, MAX_PIXELS);
  const ignored = ignoredRegion(expected, actual, options);

  const width = Math.min(expected.width, actual.width);
  const height = Math.min(expected.height, actual.height);
  const unshared = Region.fromRect(rectOf(expected)).xor(rectOf(actual));
  const region = changedPixels(expected, actual, width, height, { threshold, includeAA })
    .union(unshared)
    .subtract(ignored);
  const sizeChanged = expected.width !== actual.width || expected.height !== actual.height;
  return { pixels: region.area, region, clusters: findClusters(region, gap), sizeChanged };
}

/** The pixels of either image that `ignore` and `only` leave out. */
export function ignoredRegion(expected: Pixels, actual: Pixels, { ignore = [], only }: DiffOptions): Region {
  const all = Region.fromRects([rectOf(expected), rectOf(actual)]);
  const ignored = all.intersect(toRegion('ignore', ignore));
  return only === undefined ? ignored : ignored.union(all.subtract(toRegion('only', only)));
}

export function findClusters(region: Region, gap: number): Cluster[] {
  return clustersOf(bandsOf(region), gap)
    .map(({ box, pixels }) => ({ bounds: boxToRect(box), pixels }))
    .sort((a, b) => b.pixels - a.pixels);
}

function toRegion(name: string, areas: Areas): Region {
  const read = (area: Region | Rect, i: number): Region =>
    isRegion(area)
      ? area
      : Region.fromRect(boxToRect(readRect(area, Array.isArray(areas) ? `${name}[${i}]` : name)));
  return unionOf([areas].flat().map(read));
}
