/**
 * What has to be repainted when the pixels of a viewport are moved. A pixel can be reused if the same entries ink it as
 * inked the one that it comes from, all of them moved along:
 *
 *     ┌─────────────────────────┬──┐
 *     │   ┌┄┄┄┌───┐             │▒▒│    ◄ the move
 *     │   ┆▒▒▒│▒▒▒│ an overlay, │▒▒│
 *     │   └┄┄┄└───┘ and its copy│▒▒│ the strip that comes into sight
 *     └─────────────────────────┴──┘
 */
import { type Entry, flatRectOf, hasShadow, isWholeBox } from '@touchup/ink/internal';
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
import { rectangleOf } from '../frames/rectangle.ts';
import { windowOf } from '../frames/window.ts';

/** Two edges that are this near are one. It is far below a figure's tolerance, as here errors do add up. */
const NOISE = 1e-6;

export class Exposure {
  readonly #scroll: Scroll;
  readonly #reused: Box;
  readonly #damage: DamageTracker;
  // Many entries in a row have the same windows.
  #oldWindow: Box = EVERYWHERE;
  #window: Box = EVERYWHERE;
  #seams: Box[] = [];

  constructor(scroll: Scroll, damage: DamageTracker) {
    this.#scroll = scroll;
    this.#reused = reusedBox(scroll);
    this.#damage = damage;
    damage.add(Region.fromRect(boxToRect(scroll.viewport)).subtract(boxToRect(this.#reused)));
  }

  /** The ink of an old entry goes where its pixels do. */
  gone(ink: Box): void {
    const { viewport, dx, dy } = this.#scroll;
    if (!encloses(viewport, ink)) this.#damage.addBox(ink);
    if (overlap(viewport, ink)) this.#addInside(translateBox(intersectBoxes(ink, viewport), dx, dy));
  }

  /** An entry has moved along, and is placed. Its window may not have moved. */
  moved(old: Entry, entry: Entry): void {
    const { reach } = entry;
    const oldWindow = windowOf(old).box;
    const window = windowOf(entry).box;
    if (needsLayer(entry) && !encloses(this.#reused, reach)) this.#addInside(entry);
    if (oldWindow !== this.#oldWindow || window !== this.#window)
      this.#seams = this.#seamsOf(oldWindow, window);
    this.#oldWindow = oldWindow;
    this.#window = window;
    for (const seam of this.#seams) if (overlap(seam, reach)) this.#addInside(intersectBoxes(seam, reach));
  }

  /** An entry has stayed where it was. Inside a flat rectangle, that does not show. */
  stayed(entry: Entry): void {
    const { viewport, dx, dy } = this.#scroll;
    if (!overlap(viewport, entry)) return;
    const flat = flatBoxOf(entry);
    if (flat) for (const seam of this.#seamsOf(flat, flat)) this.#addInside(seam);
    else {
      this.#addInside(entry);
      this.#addInside(translateBox(intersectBoxes(entry, viewport), dx, dy));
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
    return seams.map((seam) => (isWholeBox(seam) ? seam : roundOut(inflateBox(seam, 0.5))));
  }

  #addInside(box: Box): void {
    this.#damage.addBox(intersectBoxes(box, this.#scroll.viewport));
  }
}

/** A browser may cut such an entry at the canvas's edge before it blurs it or casts its shadow. */
function needsLayer({ effects }: Entry): boolean {
  return (
    effects.filter !== 'none' || (effects.globalCompositeOperation !== 'source-over' && hasShadow(effects))
  );
}

/** The box of an entry that does the same to each pixel in it, and nothing to any other. */
function flatBoxOf(entry: Entry): Box | undefined {
  const { call, paint, effects, subjectId } = entry;
  const { box, otherClips } = windowOf(entry);
  const isPlain =
    effects.globalCompositeOperation === 'source-over' && effects.filter === 'none' && !hasShadow(effects);
  if (!isPlain || typeof paint?.value === 'object' || otherClips?.length !== 0) return undefined;
  const rectangle = call === 'fill' && subjectId === undefined ? rectangleOf(entry) : flatRectOf(entry);
  return rectangle && intersectBoxes(rectangle, box);
}
