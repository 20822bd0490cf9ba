// What the sibling packages share. None of it is public.

export { touchesBox } from './algebra/query.ts';
export { scanImage, scanMask } from './bitmaps/scan.ts';
export * from './check.ts';
export { clustersOf, smear, splitIntoClusters } from './damage/clusters.ts';
export { coverOf } from './damage/cover.ts';
export * from './geometry.ts';
export { bandsOf, isRegion, Region, regionOf } from './region.ts';
export { countBands, forEachBox } from './storage/bands.ts';
export { builder } from './storage/builder.ts';
export { stripsOf } from './storage/strips.ts';
