export { accelerate, accelerateAll } from './accelerate.ts';
export type { AccelerateOptions, AutoFrameStats, Handle } from './types.ts';
