// What the sibling packages share. None of it is public.

export { blockOf, flatRectOf, isWholeBox, sampledBy } from './bounds/blocks.ts';
export { mappingOf, RASTER_URL } from './bounds/images.ts';
export { InkGauge, isPortable, isVoid, roughWeight } from './bounds/ink.ts';
export { spellPath } from './bounds/multisampling.ts';
export { roundingError } from './bounds/path-bounds.ts';
export { inkOfPixels } from './bounds/pixels.ts';
export * from './recording/entry.ts';
export { Face, RECORDED_METHODS, recorded } from './recording/face.ts';
export type { Admission, Host } from './recording/host.ts';
export { Product } from './recording/matrix.ts';
export { COSTS } from './recording/meter.ts';
export { readText } from './recording/parser.ts';
export { type Method, wrapped } from './recording/patches.ts';
export { applyEffects, applyPen, Player } from './recording/player.ts';
export { PROPERTIES } from './recording/properties.ts';
export { Recorder } from './recording/recorder.ts';
export type { Obstacle, Router } from './recording/router.ts';
export * from './recording/segments.ts';
export { link } from './recording/shortcuts.ts';
export { Stamp } from './recording/stamp.ts';
export * from './recording/state.ts';
export * from './recording/tape.ts';
export { type Measurement, Ruler } from './ruler.ts';
