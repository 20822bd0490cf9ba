// What the sibling packages share. None of it is public.
export { copyPixels } from './blit.ts';
export * from './canvas.ts';
export { Fence } from './fence.ts';
export { FontWatcher } from './fonts.ts';
export { checkPixelRatio } from './layout.ts';
export { listen } from './page-events.ts';
export * from './picture.ts';
export { fullPlan, type Plan } from './plan.ts';
export { ANTIALIAS_MARGIN, inkedPixels } from './space.ts';
export * from './stage.ts';
export { Surface, type SurfaceObserver, surfaces } from './surface.ts';
export type { Canvas, Cleanup, Context, ContextOf, ElementCanvas, ElementContext } from './types.ts';
export { findStalePixels, readTolerance, type VerifyOptions } from './verify.ts';
