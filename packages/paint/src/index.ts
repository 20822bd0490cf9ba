export { flashRepaints } from './debug/flash.ts';
export { PaintScheduler } from './scheduler/scheduler.ts';
export { clipToRegion, regionToPath } from './surface/path.ts';
export type { FrameStats, PaintMode, PaintPass, SchedulerOptions, Size } from './types.ts';
