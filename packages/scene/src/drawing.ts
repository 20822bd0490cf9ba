import type { Context, Drawing } from '@touchup/paint/internal';
import type { Box } from '@touchup/region/internal';
import type { Space } from './space.ts';

/** What a scene hands its surface: a plain item, or a part of a pane. */
export interface SceneDrawing extends Drawing {
  readonly space: Space;
  /** In that space. */
  readonly placeX: number;
  readonly placeY: number;
  readonly draw: (ctx: Context) => void;
  /** From there, what it fully hides. */
  readonly opaque: Box | undefined;
  /** Drawings with the same one need no `save` and `restore` between them, unless it is -1. */
  readonly styleKey: number;
}
