// Makes one drawing of all those that an `opacity` applies to.
import type { Context } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { type Box, boxToRect, emptyBox, extendBox, isEmptyBox, Region } from '@touchup/region/internal';
import type { Fade } from '../geometry/space.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Compositor } from './compositor.ts';
import { drawAll } from './draw.ts';
import type { SceneDrawing } from './drawing.ts';
import { DEVICE_SPACE, Part } from './part.ts';

export interface Fading {
  readonly compositor: Compositor;
  /** The device pixels that are to be painted. */
  readonly region: Region;
  /** The device pixels that a drawing may ink. */
  boxOf(drawing: SceneDrawing): Box;
  /** Whether a GPU would multisample what is in a fade, or with none what is outside all, if it drew that at once. */
  isMultisampled(owner: SceneNode | undefined): boolean;
}

/** A layer keeps the space that it was last placed in, so there may be two objects for one fade. */
const isSameFade = (a: Fade | undefined, b: Fade | undefined): boolean => a?.owner === b?.owner;

/** The drawings are bottom to top, and all within `outer`. */
export function joinFaded(drawings: SceneDrawing[], fading: Fading, outer?: Fade): SceneDrawing[] {
  if (drawings.every(({ space }) => isSameFade(space.fade, outer))) return drawings;
  const fadeOf = ({ space }: SceneDrawing): Fade | undefined => outermostWithin(space.fade, outer);
  const joined: SceneDrawing[] = [];
  for (let start = 0, end = 1; start < drawings.length; start = end++) {
    const fade = fadeOf(drawings[start]);
    while (fade && end < drawings.length && isSameFade(fadeOf(drawings[end]), fade)) end++;
    joined.push(
      fade ? fadedPart(fade, joinFaded(drawings.slice(start, end), fading, fade), fading) : drawings[start],
    );
  }
  return joined;
}

function outermostWithin(innermost: Fade | undefined, outer: Fade | undefined): Fade | undefined {
  let fade = isSameFade(innermost, outer) ? undefined : innermost;
  while (fade && !isSameFade(fade.outer, outer)) fade = fade.outer;
  return fade;
}

function fadedPart({ owner, opacity, outer }: Fade, drawings: SceneDrawing[], fading: Fading): Part {
  const box = emptyBox();
  for (const each of drawings.map(fading.boxOf)) if (!isEmptyBox(each)) extendBox(box, each);
  const needed = isEmptyBox(box) ? Region.empty : fading.region.intersect(boxToRect(box));
  const rect = needed.bounds;
  const part = new Part(owner as SceneNode, DEVICE_SPACE, box);
  const isMultisampled = fading.isMultisampled(part.node);
  const isAroundMultisampled = fading.isMultisampled(outer?.owner as SceneNode | undefined);
  part.opaque = undefined;
  part.styleKey = -1;
  part.isPortable = drawings.every(({ isPortable }) => isPortable);
  part.draw = (ctx) => {
    if (needed.isEmpty) return;
    // Each copy ends a GPU's batch, and each batch decides for itself whether to multisample.
    if (isAroundMultisampled) multisampleBatch(ctx, rect);
    fading.compositor.fade(ctx, rect, opacity, (stage) => {
      if (isMultisampled) multisampleBatch(stage, rect);
      drawAll(stage, drawings);
    });
    if (isAroundMultisampled) multisampleBatch(ctx, rect);
  };
  return part;
}

/** One stroke does it. This one goes round the only pixel that it may ink. */
function multisampleBatch(ctx: Context, { x, y }: Point): void {
  ctx.save();
  ctx.translate(x, y);
  ctx.clip(new Path2D('M0 0h1v1H0z'));
  ctx.lineWidth = 9;
  ctx.stroke(new Path2D('M-40 -40L50 -30L40 40'));
  ctx.restore();
}
