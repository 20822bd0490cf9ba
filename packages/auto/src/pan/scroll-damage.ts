/**
 * What has to be repainted when the pixels of a viewport are moved. A pixel can be reused if the same items ink it as
 * inked the one that it comes from, all of them moved along:
 *
 *     ┌─────────────────────────┬──┐
 *     │   ┌┄┄┄┌───┐             │▒▒│    ◄ the move
 *     │   ┆▒▒▒│▒▒▒│ an overlay, │▒▒│
 *     │   └┄┄┄└───┘ and its copy│▒▒│ the strip that comes into sight
 *     └─────────────────────────┴──┘
 */
import {
  type DisplayItem,
  hasShadow,
  isPixelAligned,
  isSourceOver,
  rectangleOf,
} from '@touchup/ink/internal';
import { reusedBox, type Scroll } from '@touchup/paint/internal';
import type { DamageTracker } from '@touchup/region';
import {
  type Box,
  boxToRect,
  EVERYWHERE,
  encloses,
  extendBox,
  inflateBox,
  intersectBoxes,
  makeBox,
  overlap,
  Region,
  roundOut,
  translateBox,
} from '@touchup/region/internal';
import { clipRectOf } from './clip-rect.ts';

/** Two edges that are this near are one. It is far below a shape's tolerance, as here errors do add up. */
const NOISE = 1e-6;

export class ScrollDamage {
  readonly #scroll: Scroll;
  readonly #reused: Box;
  readonly #damage: DamageTracker;
  // Many items in a row have the same clips.
  #oldClip: Box = EVERYWHERE;
  #clip: Box = EVERYWHERE;
  #seams: Box[] = [];

  constructor(scroll: Scroll, damage: DamageTracker) {
    this.#scroll = scroll;
    this.#reused = reusedBox(scroll);
    this.#damage = damage;
    damage.add(Region.fromRect(boxToRect(scroll.viewport)).subtract(boxToRect(this.#reused)));
  }

  /** The ink of an old item goes where its pixels do. */
  gone(ink: Box): void {
    const { viewport, dx, dy } = this.#scroll;
    if (!encloses(viewport, ink)) this.#damage.addBox(ink);
    if (overlap(viewport, ink)) this.#addInside(translateBox(intersectBoxes(ink, viewport), dx, dy));
  }

  /** An item has moved along, and is placed. Its clip may not have moved. */
  moved(old: DisplayItem, item: DisplayItem): void {
    const { unclipped } = item;
    const oldClip = clipRectOf(old).box;
    const clip = clipRectOf(item).box;
    if (needsLayer(item) && !encloses(this.#reused, unclipped)) this.#addInside(item);
    if (oldClip !== this.#oldClip || clip !== this.#clip) this.#seams = this.#seamsOf(oldClip, clip);
    this.#oldClip = oldClip;
    this.#clip = clip;
    for (const seam of this.#seams)
      if (overlap(seam, unclipped)) this.#addInside(intersectBoxes(seam, unclipped));
  }

  /** An item has stayed where it was. Inside a flat rectangle, that does not show. */
  stayed(item: DisplayItem): void {
    const { viewport, dx, dy } = this.#scroll;
    if (!overlap(viewport, item)) return;
    const flat = flatBoxOf(item);
    if (flat) for (const seam of this.#seamsOf(flat, flat)) this.#addInside(seam);
    else {
      this.#addInside(item);
      this.#addInside(translateBox(intersectBoxes(item, viewport), dx, dy));
    }
  }

  /** What lies between each edge of an old box, once that has moved, and the same edge of a new one. */
  #seamsOf(old: Box, fresh: Box): Box[] {
    const moved = translateBox(old, this.#scroll.dx, this.#scroll.dy);
    const inner = intersectBoxes(moved, fresh);
    extendBox(moved, fresh);
    const { left, top, right, bottom } = moved;
    const seams: Box[] = [];
    if (inner.left - left > NOISE) seams.push(makeBox(left, top, inner.left, bottom));
    if (right - inner.right > NOISE) seams.push(makeBox(inner.right, top, right, bottom));
    if (inner.top - top > NOISE) seams.push(makeBox(left, top, right, inner.top));
    if (bottom - inner.bottom > NOISE) seams.push(makeBox(left, inner.bottom, right, bottom));
    // An edge that runs through pixels may be blended into their neighbours.
    return seams.map((seam) => (isPixelAligned(seam) ? seam : roundOut(inflateBox(seam, 0.5))));
  }

  #addInside(box: Box): void {
    this.#damage.addBox(intersectBoxes(box, this.#scroll.viewport));
  }
}

/** A browser may cut such an item at the canvas's edge before it blurs it or casts its shadow. */
function needsLayer({ effects }: DisplayItem): boolean {
  return (
    effects.filter !== 'none' || (effects.globalCompositeOperation !== 'source-over' && hasShadow(effects))
  );
}

/** The box of an item that does the same to each pixel in it, and nothing to any other. */
function flatBoxOf(item: DisplayItem): Box | undefined {
  const { box, otherClips } = clipRectOf(item);
  if (!isSourceOver(item.effects) || typeof item.paint?.value === 'object' || otherClips?.length !== 0)
    return undefined;
  const rectangle = rectangleOf(item);
  return rectangle && intersectBoxes(rectangle, box);
}
