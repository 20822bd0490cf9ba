/**
 * A grounded run is on the canvas already, wherever nothing lies over it or is damaged. So its layer can start as a copy.
 * One that has just moved is still there as it was before, so that place is kept until the frame is painted.
 */
import type { Matrix } from '@touchup/region';
import { type Box, Region } from '@touchup/region/internal';
import { fewBoxesAround, regionOfBox, regionOfBoxes } from '../geometry/boxes.ts';
import { type Change, SCROLLED } from '../placement/change.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import { childrenSpan, isWithin, spanEncloses } from '../tree/rank.ts';
import { locate } from './carrier.ts';
import { isGround, type Run } from './runs.ts';
import type { Sight } from './sight.ts';
import type { LayerHost } from './staging.ts';

export interface Seed {
  /** From the carrier's coordinates to the canvas. */
  readonly matrix: Matrix;
  /** The pixels of the canvas that show the run so, and nothing else. */
  readonly region: Region;
}

export class Seeds {
  readonly #host: LayerHost;
  /** For the nodes whose children have moved since the last frame. */
  readonly #beforeMove = new Map<SceneNode, Seed>();

  constructor(host: LayerHost) {
    this.#host = host;
  }

  /** Is told before a node is placed anew, and after. */
  changed(placed: Placed, change: Change): void {
    const { node } = placed;
    const movesChildren = change === SCROLLED || !node.parent;
    for (const [moved, { matrix, region }] of this.#beforeMove) {
      if (moved === node && movesChildren) continue;
      const isApart = !isWithin(node, moved) && !isWithin(moved, node);
      const left = isApart ? region.subtract(this.#regionOf([this.#pixelsOf(placed)])) : Region.empty;
      if (left.isEmpty) this.#beforeMove.delete(moved);
      else this.#beforeMove.set(moved, { matrix, region: left });
    }
    const seed = movesChildren && !this.#beforeMove.has(node) && isGround(node) && this.#childrenOf(node);
    if (seed) this.#beforeMove.set(node, seed);
  }

  clear(): void {
    this.#beforeMove.clear();
  }

  seedFor(run: Run, sight: Sight): Seed | undefined {
    const { node } = run.carrier;
    const isWhole = spanEncloses(run, childrenSpan(node));
    const seed = (isWhole && this.#beforeMove.get(node)) || this.#childrenOf(node);
    if (!seed) return undefined;
    const above = sight.allOf({ from: run.to, to: childrenSpan(this.#host.root()).to });
    return { ...seed, region: seed.region.subtract(this.#regionOf(fewBoxesAround(sight.withBoxes(above)))) };
  }

  /** As they are placed now, and whatever lies over them. */
  #childrenOf(node: SceneNode): Seed | undefined {
    const { frames, placement } = this.#host;
    const { bounds, isShifted } = frames.surface;
    const place = !isShifted && locate(placement, { node, part: 'children', motion: 0 });
    if (!place || place.fade) return undefined;
    const window = regionOfBox(bounds);
    const region = window.intersect(place.clip?.solid ?? window).subtract(frames.pendingDamage());
    return region.isEmpty ? undefined : { matrix: place.matrix, region };
  }

  #pixelsOf(placed: Placed): Box {
    const { placement } = this.#host;
    return placement.subtreePixels(placed, placement.spaceOf(placed));
  }

  #regionOf(boxes: Box[]): Region {
    return regionOfBoxes(boxes, this.#host.frames.surface.bounds);
  }
}
