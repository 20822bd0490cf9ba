// What the sibling packages share. None of it is public.
export { countBands } from './bands.ts';
export * from './check.ts';
export { clustersOf } from './clusters.ts';
export { coverOf } from './cover.ts';
export * from './geometry.ts';
export { touchesBox } from './query.ts';
export { bandsOf, Region, regionOf } from './region.ts';
export { scanImage } from './scan.ts';
export { stripsOf } from './strips.ts';
