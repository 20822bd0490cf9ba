/**
 * The drop-in, for drawing code that exists.
 *
 * @module touchup/auto
 */
export { accelerate, accelerateAll } from './accelerate.ts';
export type { AccelerateOptions, AutoFrameStats, Handle } from './types.ts';
