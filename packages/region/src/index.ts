export { DamageTracker, type DamageTrackerOptions } from './damage-tracker.ts';
export type { FillRule, Matrix, Pixels, Point, Rect } from './geometry.ts';
export type { RegionJSON } from './json.ts';
export { type ImageDataOptions, Region } from './region.ts';
