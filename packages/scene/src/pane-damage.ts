// Turns the changes of a pane into damage, and into moves of pixels. Each step goes from one pose that the whole tree
// agrees on to the next, so what it costs is what is in sight of the pane.
import { movePixels, type PictureHost } from '@touchup/paint/internal';
import { DamageTracker } from '@touchup/region';
import { boxToRect, denoise, Region, readRect } from '@touchup/region/internal';
import type { Item } from './item.ts';
import { type Pane, type Pose, scrollOnDevice } from './pane.ts';
import { BackgroundPart } from './part.ts';
import type { Placement } from './placement.ts';
import { findReuse } from './reuse.ts';
import { findDrawings } from './search.ts';

/** Where more panes than this move at once, finding the pixels to reuse takes longer than painting them. */
const MAX_REUSING_PANES = 16;

export function poseOf({ placeX: x, placeY: y, z, visible }: Item, { options }: Pane<Item>): Pose {
  const { clip, background, scrollX, scrollY, paint } = options;
  return { x, y, z, visible, clip, background, scrollX, scrollY, paint };
}

export class PaneDamage {
  readonly #host: PictureHost;
  readonly #placement: Placement;
  #mayReuse = true;

  constructor(host: PictureHost, placement: Placement) {
    this.#host = host;
    this.#placement = placement;
  }

  /** Takes all of a pane's changes but those for which pixels may be reused. Returns whether any of it is in sight. */
  restyle(item: Item, pane: Pane<Item>): boolean {
    const [before, now] = [pane.pose, poseOf(item, pane)];
    const { isInvalid } = pane;
    pane.isInvalid = false;
    if (!before || !looksAlike(before, now))
      return this.#repaint(item, () => this.#placement.placePane(item, pane, now));
    if (isInvalid) {
      this.#host.damage(this.#placement.ownPixels(item));
      this.#placement.placePane(item, pane, { ...before, paint: now.paint });
      this.#placement.measureBleed(item);
      this.#host.damage(this.#placement.ownPixels(item));
    }
    return true;
  }

  /** Takes the rest, of panes that have a pose. */
  shiftAll(items: Item[]): void {
    const moving = items.filter(({ pane, placeX, placeY, scrollX, scrollY }) => {
      const pose = pane?.pose as Pose;
      return placeX !== pose.x || placeY !== pose.y || scrollX !== pose.scrollX || scrollY !== pose.scrollY;
    });
    this.#mayReuse = moving.length <= MAX_REUSING_PANES;
    for (const item of moving) this.#shift(item, item.pane as Pane<Item>);
  }

  /** A move, and then a scroll. */
  #shift(item: Item, pane: Pane<Item>): void {
    const before = pane.pose as Pose;
    const { placeX: x, placeY: y, scrollX, scrollY } = item;
    const { zoom } = this.#placement.projection;
    const moved = { ...before, x, y };
    if (x !== before.x || y !== before.y)
      this.#move(item, false, denoise((x - before.x) * zoom), denoise((y - before.y) * zoom), moved);
    if (scrollX === before.scrollX && scrollY === before.scrollY) return;
    const dx = scrollOnDevice(before.scrollX, zoom) - scrollOnDevice(scrollX, zoom);
    const dy = scrollOnDevice(before.scrollY, zoom) - scrollOnDevice(scrollY, zoom);
    this.#move(item, true, dx, dy, { ...moved, scrollX, scrollY });
  }

  damage(region: Region): void {
    for (const rect of region) this.#host.damage(readRect(rect));
  }

  /** The pixels of the canvas that an item and its subtree may ink. */
  footprintOf(item: Item): Region {
    const placement = this.#placement;
    const canvas = boxToRect(this.#host.surface.bounds);
    const clip = item.pane?.pose?.clip && placement.spacesOf(item)?.own.clip;
    if (clip) return clip.region.inflate(placement.leak).intersect(canvas);
    const pixels = new DamageTracker({ bounds: canvas });
    const area = { rects: [canvas], region: Region.fromRect(canvas) };
    for (const drawing of findDrawings(placement, area, { within: item })) {
      if (drawing instanceof BackgroundPart) pixels.add(drawing.clip.region);
      else pixels.addBox(drawing);
    }
    return pixels.take();
  }

  #repaint(item: Item, change: () => void): boolean {
    const footprint = this.#footprintAround(item, change);
    this.damage(footprint);
    return !footprint.isEmpty;
  }

  #footprintAround(item: Item, change: () => void): Region {
    const before = this.footprintOf(item);
    change();
    return before.union(this.footprintOf(item));
  }

  #move(item: Item, isScroll: boolean, dx: number, dy: number, pose: Pose): void {
    const [host, placement] = [this.#host, this.#placement];
    const footprint = this.#footprintAround(item, () =>
      placement.placePane(item, item.pane as Pane<Item>, pose),
    );
    if (footprint.isEmpty || (dx === 0 && dy === 0)) return;
    const { width, height } = footprint.bounds;
    const overlaps = Math.abs(dx) < width && Math.abs(dy) < height;
    const pending = this.#mayReuse ? host.movable() : undefined;
    if (!(overlaps && Number.isInteger(dx) && Number.isInteger(dy) && pending?.hasRoomForScroll)) {
      this.damage(footprint);
      return;
    }
    const clip = (isScroll ? placement.spacesOf(item)?.own : item.space)?.clip;
    const window = clip?.region ?? footprint;
    const { target, covered } = findReuse(placement, { item, isScroll, dx, dy, footprint, window });
    if (!target.isEmpty) movePixels(pending, target, dx, dy);
    this.damage(footprint.subtract(target).subtract(covered));
  }
}

function looksAlike(a: Pose, b: Pose): boolean {
  return a.z === b.z && a.visible === b.visible && a.clip === b.clip && a.background === b.background;
}
