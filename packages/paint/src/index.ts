export { flashRepaints } from './flash.ts';
export { clipToRegion, regionToPath } from './path.ts';
export { PaintScheduler } from './scheduler.ts';
export type { FrameStats, PaintMode, PaintPass, SchedulerOptions, Size } from './types.ts';
