export type { ItemOptions, SceneItem } from './item.ts';
export { Scene, type SceneOptions } from './scene.ts';
export type { View } from './view.ts';
