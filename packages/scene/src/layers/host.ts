import type { PictureHost } from '@touchup/paint/internal';
import type { Region } from '@touchup/region';
import type { SceneDrawing } from '../draw/drawing.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import type { Background } from '../tree/options.ts';

/** What layers need of their scene. */
export interface LayerHost {
  readonly frames: PictureHost;
  readonly placement: Placement;
  root(): SceneNode;
  background(): Background | undefined;
  /** Makes one drawing of all those that an `opacity` applies to. */
  joinFaded(drawings: SceneDrawing[], region: Region): SceneDrawing[];
}
