import type { Context } from '@touchup/paint/internal';
import {
  type Box,
  boxToRect,
  inflateBox,
  type Region,
  readRect,
  translateBox,
} from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { Part } from '../draw/part.ts';
import type { Space } from '../geometry/space.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Ring } from './ring.ts';
import { BLUR, type Showing } from './showing.ts';

export interface LayerPicture {
  readonly ring: Ring;
  readonly showing: Showing;
  /** The pixels of the canvas that it may ink, unless it is resampled. */
  readonly ink: Region;
  readonly opacity: number;
  /** With one, it takes the place of what is under it, and does not go over that. */
  readonly ground: SceneNode | undefined;
}

/** A layer as one drawing among the others. */
export class LayerPart extends Part {
  readonly picture: LayerPicture;

  /** The space is of device pixels. */
  constructor(node: SceneNode, space: Space, box: Box, picture: LayerPicture) {
    super(node, space, box);
    this.picture = picture;
    this.opaque = undefined;
    this.styleKey = -1;
    this.isPortable = true;
    this.draw = (ctx) => this.#draw(ctx);
  }

  /** Whole pixels are cut to just what is needed. */
  override within(exposed: Region): SceneDrawing[] {
    const { node, space, picture } = this;
    if (picture.showing.way === 'resampled') return [this];
    return [...exposed.intersect(picture.ink)].map(
      (rect) => new LayerPart(node, space, readRect(rect), picture),
    );
  }

  #draw(ctx: Context): void {
    const { ring, showing, opacity, ground } = this.picture;
    const { a, b, c, d, e, f } = showing.matrix;
    const { x, y, width, height } = boxToRect(this);
    // Nothing is under the root's.
    if (ground?.parent && !ring.isOpaque) ctx.clearRect(x, y, width, height);
    if (opacity < 1) ctx.globalAlpha = opacity;
    if (showing.way === 'resampled') {
      ctx.transform(a, b, c, d, e, f);
      // Samples reach past the rectangle that is drawn, and beside what is needed the bitmap may hold anything.
      ring.draw(ctx, inflateBox(showing.needed, -BLUR), { x: 0, y: 0 });
    } else ring.draw(ctx, translateBox(this, -e, -f), { x: e, y: f });
  }
}
