export { Scene, type SceneOptions } from './scene.ts';
export type { ItemOptions, SceneItem } from './types.ts';
export type { View } from './view.ts';
