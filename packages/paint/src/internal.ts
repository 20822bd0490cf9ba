// What the scene package shares. None of it is public.
export { contextOf, createCanvas } from './canvas.ts';
export { Fence } from './fence.ts';
export { checkPixelRatio } from './layout.ts';
export { ANTIALIAS_MARGIN, inkedPixels } from './space.ts';
export { Twin } from './twin.ts';
export type { Canvas, Context, ContextOf } from './types.ts';
