/**
 * Finds a pan: most items of a list are those of the last one, moved by one whole number of device pixels. The
 * surface then scrolls the pixels that it has, and a frame in which it does is called a shift.
 *
 * 1. Each item becomes a shape in device pixels (`device-shape.ts`).
 * 2. Some of them vote on a vector (`vote.ts`).
 * 3. The lists are matched, first moved by that and then in place.
 * 4. The pixels to move are chosen, if that pays (`viewport.ts`).
 * 5. Whatever has not moved along becomes damage (`scroll-damage.ts`).
 */
import type { Scroll, Surface } from '@touchup/paint/internal';
import type { Point, Region } from '@touchup/region';
import { translateBox } from '@touchup/region/internal';
import type { DamageFinder } from '../display-list/damage-finder.ts';
import type { DisplayList } from '../display-list/display-list.ts';
import { areEqual, hashOf } from '../display-list/equal.ts';
import type { ItemBounds } from '../display-list/item-bounds.ts';
import { forEachGone, matchItems, UNMATCHED } from '../display-list/match.ts';
import { areAlike, type DeviceShape, hashWithAnchor, ShapeBuilder } from './device-shape.ts';
import { ScrollDamage } from './scroll-damage.ts';
import { type Pan, scrollFor } from './viewport.ts';
import { voteOnVector } from './vote.ts';

export class PanFinder {
  readonly #surface: Surface;
  readonly #bounds: ItemBounds;
  readonly #damage: DamageFinder;
  readonly #builder = new ShapeBuilder();
  /** Since a shift: for the shown items that have had a shape, where their pixels are. */
  #shapes: (DeviceShape | undefined)[] | undefined;

  constructor(surface: Surface, bounds: ItemBounds, damage: DamageFinder) {
    this.#surface = surface;
    this.#bounds = bounds;
    this.#damage = damage;
  }

  /** The pixels to move, and the damage after that. Undefined if there is no pan that pays. */
  compare(shown: DisplayList, list: DisplayList): { damage: Region; scrolls: Scroll[] } | undefined {
    const pan = this.#match(shown, list);
    if (!pan || this.#damage.isHopeless(list, pan.matches)) return undefined;
    if (!shown.isMeasured) for (const item of shown.items) this.#bounds.boundsOf(item, shown);
    shown.isMeasured = true;
    const scroll = scrollFor(pan, shown, list, this.#surface);
    if (!scroll) return undefined;
    this.#surface.cache?.drop();
    const damage = this.#findDamage(shown, list, pan, scroll);
    this.keepShapes(pan.matches, pan);
    return { damage, scrolls: [scroll] };
  }

  /**
   * A matched item takes over its match's shape, and not its own. So it is always compared with where its pixels were
   * first painted, and rounding errors cannot add up.
   */
  keepShapes(matches: Int32Array, pan?: Pan): void {
    const shapes = pan || this.#surface.settler.shifts > 0 ? this.#shapes : undefined;
    this.#shapes = shapes && [];
    for (let i = 0; shapes && i < matches.length; i++) {
      const shape = matches[i] === UNMATCHED ? undefined : shapes[matches[i]];
      if (shape && pan?.hasMoved[i]) move(shape, pan);
      this.#shapes?.push(shape);
    }
  }

  #match(shown: DisplayList, list: DisplayList): Pan | undefined {
    const known = this.#surface.settler.shifts > 0 ? this.#shapes : undefined;
    const before = shown.items.map((item, i) => known?.[i] ?? this.#builder.lastingShapeOf(item));
    const after = this.#builder.briefShapesOf(list.items);
    this.#shapes = before;
    const vector = voteOnVector(before, after);
    if (!vector) return undefined;
    const back = { x: -vector.x, y: -vector.y };
    for (const shape of after) move(shape, back);
    const moved = matchItems(before, after, areAlike, hashWithAnchor);
    // Overlays, axes and backdrops have stayed where they were.
    const matches = matchItems(shown.items, list.items, areEqual, hashOf, moved.slice());
    const hasMoved = new Uint8Array(matches.length);
    for (let i = 0; i < matches.length; i++)
      if (matches[i] !== UNMATCHED && matches[i] === moved[i]) hasMoved[i] = 1;
    return { ...vector, matches, hasMoved };
  }

  #findDamage(
    shown: DisplayList,
    list: DisplayList,
    { matches, hasMoved, x, y }: Pan,
    scroll: Scroll,
  ): Region {
    const bounds = this.#bounds;
    const scrollDamage = new ScrollDamage(scroll, this.#damage.tracker);
    forEachGone(shown.items, matches, (item) => scrollDamage.gone(item));
    // An item that both lists share may be placed anew before it is needed as a match.
    const oldBounds = shown.items.map(({ unclipped }) => unclipped);
    for (let i = 0; i < matches.length; i++)
      if (matches[i] !== UNMATCHED && !hasMoved[i]) bounds.copy(list.items[i], shown.items[matches[i]]);
    return this.#damage.finish(shown, list, matches, (item, match, i) => {
      if (!hasMoved[i]) return scrollDamage.stayed(item);
      bounds.move(item, match, translateBox(oldBounds[matches[i]], x, y));
      scrollDamage.moved(match, item);
    });
  }
}

function move(shape: DeviceShape, { x, y }: Point): void {
  shape.x += x;
  shape.y += y;
}
