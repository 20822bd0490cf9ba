import type { Drawing } from '@touchup/paint/internal';
import type { Box } from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Draw } from '../tree/options.ts';
import type { Rank } from '../tree/rank.ts';

/** What a scene hands its surface: a plain node's record, or a part of a pane. */
export interface SceneDrawing extends Drawing, Rank {
  readonly node: SceneNode;
  readonly space: Space;
  /** In that space. */
  readonly placeX: number;
  readonly placeY: number;
  readonly draw: Draw;
  /** From there, what it fully hides. */
  readonly opaque: Box | undefined;
  /** Drawings with the same one need no `save` and `restore` between them, unless it is -1. */
  readonly styleKey: number;
}
