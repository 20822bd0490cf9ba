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
import { alignTopLeft } from './bitmap.ts';
import { changedPixels, DEFAULT_THRESHOLD, type MatchOptions, unionOf } from './changed-pixels.ts';
import type { Size } from './describe.ts';

/** One area or a list of them, in the picture's pixels. */
export type Areas = Region | Rect | readonly (Region | Rect)[];

/** The options of {@link diffImages}. */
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

/** Changed pixels that lie close together. */
export interface Cluster {
  /** The smallest rect that holds them. */
  bounds: Rect;
  /** How many they are. */
  pixels: number;
}

/** What {@link diffImages} has found. */
export interface Diff {
  /** How many pixels have changed. */
  pixels: number;
  /** Those pixels. */
  region: Region;
  /** The same in groups, largest first. */
  clusters: Cluster[];
  /** Whether the pictures differ in width or height. */
  sizeChanged: boolean;
}

export const DEFAULT_GAP = 8;

export const rectOf = ({ width, height }: Size): Rect => ({
  x: 0,
  y: 0,
  width,
  height,
});

/** Where two RGBA images differ. They are aligned at the top left, and a pixel that only one has is changed. */
export function diffImages(expected: Pixels, actual: Pixels, options: DiffOptions = {}): Diff {
  const match = checkDiffArguments({ expected, actual }, options);
  const ignored = ignoredRegion(expected, actual, options);
  return toDiff(changedPixels(alignTopLeft(expected, actual), match), expected, actual, ignored, options.gap);
}

/** `found` are the changed ones of the pixels that both pictures have. */
export function toDiff(
  found: Region,
  expected: Size,
  actual: Size,
  ignored: Region,
  gap = DEFAULT_GAP,
): Diff {
  const unshared = Region.fromRect(rectOf(expected)).xor(rectOf(actual));
  const region = found.union(unshared).subtract(ignored);
  const sizeChanged = expected.width !== actual.width || expected.height !== actual.height;
  return {
    pixels: region.area,
    region,
    clusters: findClusters(region, gap),
    sizeChanged,
  };
}

/** Returns the options that are pixelmatch's. */
export function checkDiffArguments(images: Record<string, Pixels>, options: DiffOptions): MatchOptions {
  const {
    threshold = DEFAULT_THRESHOLD,
    includeAA = false,
    gap = DEFAULT_GAP,
  } = checkObject('options', options);
  for (const [name, image] of Object.entries(images)) checkPixels(name, image, 4);
  checkNumber('threshold', threshold, 0, 1);
  checkChoice('includeAA', includeAA, [true, false]);
  checkInteger('gap', gap, 0, MAX_PIXELS);
  return { threshold, includeAA };
}

/** The pixels of either image that `ignore` and `only` leave out. */
export function ignoredRegion(expected: Size, actual: Size, { ignore = [], only }: DiffOptions): Region {
  const all = Region.fromRects([rectOf(expected), rectOf(actual)]);
  const ignored = all.intersect(unionOf(listAreas('ignore', ignore)));
  return only === undefined ? ignored : ignored.union(all.subtract(unionOf(listAreas('only', only))));
}

export function findClusters(region: Region, gap: number): Cluster[] {
  return clustersOf(bandsOf(region), gap)
    .map(({ box, pixels }) => ({ bounds: boxToRect(box), pixels }))
    .sort((a, b) => b.pixels - a.pixels);
}

export function listAreas(name: string, areas: Areas): Region[] {
  const read = (area: Region | Rect, i: number): Region =>
    isRegion(area)
      ? area
      : Region.fromRect(boxToRect(readRect(area, Array.isArray(areas) ? `${name}[${i}]` : name)));
  return [areas].flat().map(read);
}
