export { Scene, type SceneOptions } from './scene.ts';
export type { ItemOptions, SceneItem, View } from './types.ts';
