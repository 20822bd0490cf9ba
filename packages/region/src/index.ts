export { type ImageDataOptions, Region } from './constructors.ts';
export { DamageTracker, type DamageTrackerOptions } from './damage-tracker.ts';
export type { FillRule, Matrix, Pixels, Point, Rect } from './geometry.ts';
export type { RegionJSON } from './json.ts';
