// What the sibling packages share. None of it is public.

export { RASTER_URL } from './bounds/images.ts';
export { ItemMeasurer, isPortable, isVoid, roughCostOf, segmentsIn } from './bounds/item-measurer.ts';
export { ATLAS_AREA, verbsOf } from './bounds/multisampling.ts';
export { roundingError } from './bounds/path-bounds.ts';
export { isPixelAligned, sampledBy } from './bounds/pixel-alignment.ts';
export { inkOfPixels } from './bounds/pixels.ts';
export { rectangleOf } from './bounds/rectangle.ts';
export { DrawMeasurer, type Measurement, type Survey } from './draw-measurer.ts';
export { HitTester } from './hit-tester.ts';
export { AffineTransform } from './recording/affine-transform.ts';
export { ContextInterceptor, RECORDED_METHODS, recorded } from './recording/context-interceptor.ts';
export * from './recording/display-item.ts';
export type { InterceptorClient } from './recording/interceptor-client.ts';
export { wrapped } from './recording/method-kinds.ts';
export * from './recording/op-buffer.ts';
export { applyDefaults, applyEffects, applyPen, Player } from './recording/player.ts';
export { PrivateSlot } from './recording/private-slot.ts';
export { PROPERTIES } from './recording/properties.ts';
export { Recorder } from './recording/recorder.ts';
export type { ImageRef, Obstacle, RecorderClient } from './recording/recorder-client.ts';
export * from './recording/segments.ts';
export * from './recording/state.ts';
export { opacityOf, readText } from './recording/style-resolver.ts';
