// What the sibling packages share. None of it is public.

export * from './cost.ts';
export {
  checkReadable,
  findStalePixels,
  readTolerance,
  type VerifyOptions,
} from './debug/verify.ts';
export * from './page/canvas.ts';
export { listen } from './page/events.ts';
export { FontWatcher } from './page/fonts.ts';
export { isPointerDown, watchPointers } from './page/pointers.ts';
export { readsAreTrue } from './page/reading.ts';
export { shared } from './page/shared.ts';
export { soon } from './page/timer.ts';
export type { Method } from './page/wrap-method.ts';
export { FrameLoop } from './scheduler/frame-loop.ts';
export { checkPixelRatio } from './scheduler/layout.ts';
export { createPass } from './scheduler/pass.ts';
export * from './scheduler/picture-host.ts';
export { ANTIALIAS_MARGIN, inkedPixels } from './scheduler/space.ts';
export { guarded, StateGuard } from './scheduler/state-guard.ts';
export { copyPixels, flushCalls, forEachWrapped } from './surface/blit.ts';
export type { DrawingCache } from './surface/drawing-cache.ts';
export { inkOverflowOf } from './surface/ink-overflow.ts';
export { startMultisampling } from './surface/multisampling.ts';
export type { PaintJob } from './surface/paint-job.ts';
export { clipToRects } from './surface/path.ts';
export * from './surface/picture.ts';
export { fullPlan, type Plan } from './surface/plan.ts';
export { CLIP_LEAK } from './surface/rasteriser.ts';
export { reusedBox, type Scroll } from './surface/scroll.ts';
export { LONG_REST, Settler, SHORT_REST } from './surface/settler.ts';
export { Surface, type SurfaceObserver, surfaces, type Work } from './surface/surface.ts';
export type { Canvas, Cleanup, Context, ContextOf, ElementCanvas, ElementContext } from './types.ts';
