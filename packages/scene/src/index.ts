export type { ItemOptions, SceneItem } from './item.ts';
export { measureBounds } from './measure.ts';
export { Scene, type SceneOptions } from './scene.ts';
