// Turns the changes of a pane into damage, and into moves of pixels. Each step goes from one pose that the whole tree
// agrees on to the next, so what it costs is what is in sight of the pane.
import { areaOf, movePixels, type PictureHost } from '@touchup/paint/internal';
import { DamageTracker, type Point } from '@touchup/region';
import { boxToRect, denoise, EVERYWHERE, Region, readRect } from '@touchup/region/internal';
import { BackgroundPart } from '../draw/part.ts';
import { findDrawings } from '../draw/search.ts';
import { scrollOffset } from '../geometry/transform.ts';
import type { Pane } from '../placement/pane.ts';
import type { Placed } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import type { Pose } from '../placement/pose.ts';
import { findReuse } from './reuse.ts';

/** Where more panes than this move at once, finding the pixels to reuse takes longer than painting them. */
const MAX_REUSING_PANES = 16;

export class PaneDamage {
  readonly #host: PictureHost;
  readonly #placement: Placement;
  #mayReuse = true;

  constructor(host: PictureHost, placement: Placement) {
    this.#host = host;
    this.#placement = placement;
  }

  /** Takes all of a pane's changes but those for which pixels may be reused. Returns whether any of it is in sight. */
  restyle(placed: Placed, pane: Pane<Placed>): boolean {
    const placement = this.#placement;
    const [before, now] = [pane.pose, placed.nextPose];
    const { isInvalid } = pane;
    pane.isInvalid = false;
    if (!before || !looksAlike(before, now)) {
      const footprint = this.#repose(placed, now);
      this.damage(footprint);
      return !footprint.isEmpty;
    }
    if (isInvalid) {
      this.#host.damage(placement.ownPixels(placed));
      placement.placePane(placed, pane, { ...before, paint: now.paint });
      placement.measureBleed(placed, placement.inkSpaceOf(placed));
      this.#host.damage(placement.ownPixels(placed));
    }
    return true;
  }

  /** Takes the rest, of panes that have a pose. */
  shiftAll(records: Placed[]): void {
    const moving = records.filter(({ pane, placeX, placeY, node: { options } }) => {
      const { x, y, scrollX, scrollY } = (pane as Pane<Placed>).pose as Pose;
      return placeX !== x || placeY !== y || options.scrollX !== scrollX || options.scrollY !== scrollY;
    });
    this.#mayReuse = moving.length <= MAX_REUSING_PANES;
    for (const placed of moving) this.#shift(placed, placed.pane?.pose as Pose, placed.nextPose);
  }

  damage(region: Region): void {
    for (const rect of region) this.#host.damage(readRect(rect));
  }

  /** The pixels of the canvas that a node and its subtree may ink. */
  footprintOf(placed: Placed): Region {
    const placement = this.#placement;
    const canvas = boxToRect(this.#host.surface.bounds);
    if (!placed.parent) return Region.fromRect(canvas);
    const clip = placed.pane?.pose?.clip && placement.spacesOf(placed)?.own.clip;
    if (clip) return clip.region.inflate(placement.leak).intersect(canvas);
    const pixels = new DamageTracker({ bounds: canvas });
    for (const drawing of findDrawings(placement, placed.node, areaOf([canvas]))) {
      if (drawing instanceof BackgroundPart) pixels.add(drawing.clip.region);
      else pixels.addBox(drawing);
    }
    return pixels.take();
  }

  /** Gives a pane another pose, and returns its footprint in both. */
  #repose(placed: Placed, pose: Pose): Region {
    const before = this.footprintOf(placed);
    this.#placement.placePane(placed, placed.pane as Pane<Placed>, pose);
    return before.union(this.footprintOf(placed));
  }

  /** A move, and then a scroll. */
  #shift(placed: Placed, before: Pose, { x, y, view, scrollX, scrollY }: Pose): void {
    const moved = { ...before, x, y, view };
    const scrolled = { ...moved, scrollX, scrollY };
    const spaces = this.#placement.spacesOf(placed);
    if (!spaces) {
      this.#repose(placed, scrolled);
      return;
    }
    if (x !== before.x || y !== before.y) {
      const { a, b, c, d } = placed.space.matrix;
      const [dx, dy] = [x - before.x, y - before.y];
      this.#move(placed, moved, { x: a * dx + c * dy, y: b * dx + d * dy }, false);
    }
    if (scrollX === before.scrollX && scrollY === before.scrollY) return;
    const [from, to] = [before, scrolled].map((pose) => scrollOffset(spaces.own.matrix, pose));
    this.#move(placed, scrolled, { x: to.x - from.x, y: to.y - from.y }, true);
  }

  /** The step is in device pixels. */
  #move(placed: Placed, pose: Pose, step: Point, isScroll: boolean): void {
    const placement = this.#placement;
    const footprint = this.#repose(placed, pose);
    const [dx, dy] = [denoise(step.x), denoise(step.y)];
    if (footprint.isEmpty || (dx === 0 && dy === 0)) return;
    const { width, height } = footprint.bounds;
    const overlaps = Math.abs(dx) < width && Math.abs(dy) < height;
    const pending = this.#mayReuse ? this.#host.movable() : undefined;
    if (!(overlaps && Number.isInteger(dx) && Number.isInteger(dy) && pending?.hasRoomForScroll))
      this.damage(footprint);
    else if (placed.parent) {
      const clip = (isScroll ? placement.spacesOf(placed)?.own : placed.space)?.clip;
      const window = clip?.solid ?? footprint;
      const { target, covered } = findReuse(placement, {
        node: placed.node,
        isScroll,
        dx,
        dy,
        footprint,
        window,
      });
      if (!target.isEmpty) movePixels(pending, target, dx, dy);
      this.damage(footprint.subtract(target).subtract(covered));
    } else if (placement.measuring.transformBound.size > 0) this.damage(footprint);
    // Everything follows the root, so there is nothing to look for.
    else pending.scroll(EVERYWHERE, dx, dy);
  }
}

function looksAlike(a: Pose, b: Pose): boolean {
  const isLaidAlike = a.z === b.z && a.scale === b.scale && a.rotation === b.rotation;
  const isCutAlike = a.clip === b.clip && a.cornerRadius === b.cornerRadius && a.background === b.background;
  return isLaidAlike && isCutAlike && a.visible === b.visible && a.opacity === b.opacity;
}
