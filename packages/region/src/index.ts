/**
 * Regions alone. They need neither a DOM nor Node.
 *
 * @module touchup/region
 */

export { type ImageDataOptions, Region } from './constructors.ts';
export { DamageTracker, type DamageTrackerOptions } from './damage/damage-tracker.ts';
export type { FillRule, Matrix, Pixels, Point, Rect } from './geometry.ts';
export type { RegionJSON } from './storage/json.ts';
