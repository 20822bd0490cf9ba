// What the sibling packages share. None of it is public.

export { checkReadable, findStalePixels, readTolerance, type VerifyOptions } from './debug/verify.ts';
export * from './page/canvas.ts';
export { listen } from './page/events.ts';
export { FontWatcher } from './page/fonts.ts';
export { readsAreTrue } from './page/reading.ts';
export { shared } from './page/shared.ts';
export { Fence } from './scheduler/fence.ts';
export { checkPixelRatio } from './scheduler/layout.ts';
export { ANTIALIAS_MARGIN, inkedPixels } from './scheduler/space.ts';
export * from './scheduler/stage.ts';
export { copyPixels } from './surface/blit.ts';
export * from './surface/picture.ts';
export { fullPlan, type Plan } from './surface/plan.ts';
export { reusedBox, type Scroll } from './surface/scroll.ts';
export { Surface, type SurfaceObserver, surfaces, type Work } from './surface/surface.ts';
export type { Canvas, Cleanup, Context, ContextOf, ElementCanvas, ElementContext } from './types.ts';
