/**
 * A grounded run is on the canvas already, wherever nothing lies over it or is damaged. So its layer can start as a copy.
 * One that has just moved is still there as it was before, so that place is kept until the frame is painted.
 */
import type { Matrix } from '@touchup/region';
import { type Box, Region } from '@touchup/region/internal';
import { fewBoxesAround, regionOfBox, regionOfBoxes } from '../geometry/boxes.ts';
import { type Change, MOVED, SCROLLED, ZOOMED } from '../placement/change.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import { childrenSpan, isWithin, spanEncloses } from '../tree/rank.ts';
import { type Carrier, carriedSpan, locate } from './carrier.ts';
import { chooseGround } from './ground.ts';
import type { LayerHost } from './host.ts';
import type { Run } from './runs.ts';
import type { Sight } from './sight.ts';

/** Each change is checked against all that are kept. */
const MAX_KEPT = 8;

export interface Seed {
  readonly carrier: Carrier;
  /** From the carrier's coordinates to the canvas. */
  readonly matrix: Matrix;
  /** The pixels of the canvas that show the run so, and nothing else. */
  readonly region: Region;
}

export class Seeds {
  readonly #host: LayerHost;
  /** For the carriers that have moved since the last frame. */
  readonly #beforeMove = new Map<SceneNode, Seed>();

  constructor(host: LayerHost) {
    this.#host = host;
  }

  /** Comes before any of the damage of that change. */
  willMove(node: SceneNode, change: Change): void {
    const part = partMovedBy(node, change);
    if (!part || this.#beforeMove.has(node) || this.#beforeMove.size === MAX_KEPT) return;
    const seed = this.#asPlaced({ node, part, motion: change });
    if (seed) this.#beforeMove.set(node, seed);
  }

  /** Is told before a node is placed anew, and after. */
  changed(placed: Placed, change: Change): void {
    const { node } = placed;
    for (const seed of this.#beforeMove.values()) {
      const { node: moved, part } = seed.carrier;
      if (moved === node && part === partMovedBy(node, change)) continue;
      const isApart = !isWithin(node, moved) && !isWithin(moved, node);
      const region = isApart ? seed.region.subtract(this.#regionOf([this.#pixelsOf(placed)])) : Region.empty;
      if (region.isEmpty) this.#beforeMove.delete(moved);
      else this.#beforeMove.set(moved, { ...seed, region });
    }
  }

  clear(): void {
    this.#beforeMove.clear();
  }

  seedFor(run: Run, sight: Sight): Seed | undefined {
    const { carrier } = run;
    const kept = this.#beforeMove.get(carrier.node);
    const isKept = kept?.carrier.part === carrier.part && spanEncloses(run, carriedSpan(kept.carrier));
    const seed = isKept ? kept : this.#asPlaced(carrier);
    if (!seed) return undefined;
    const above = sight.allOf({ from: run.to, to: childrenSpan(this.#host.root()).to });
    return { ...seed, region: seed.region.subtract(this.#regionOf(fewBoxesAround(sight.withBoxes(above)))) };
  }

  /** With whatever lies over it. */
  #asPlaced(carrier: Carrier): Seed | undefined {
    const { frames, placement } = this.#host;
    const { bounds, isShifted } = frames.surface;
    const place = !isShifted && locate(placement, carrier);
    if (!place || place.fade || !chooseGround(carrier, place, bounds)) return undefined;
    const window = regionOfBox(bounds).intersect(place.clip?.region ?? regionOfBox(bounds));
    const region = window.isEmpty ? window : window.subtract(frames.pendingDamage());
    return region.isEmpty ? undefined : { carrier, matrix: place.matrix, region };
  }

  #pixelsOf(placed: Placed): Box {
    const { placement } = this.#host;
    return placement.subtreePixels(placed, placement.spaceOf(placed));
  }

  #regionOf(boxes: Box[]): Region {
    return regionOfBoxes(boxes, this.#host.frames.surface.bounds);
  }
}

/** Undefined if a change does more than move one of them. */
function partMovedBy({ parent }: SceneNode, change: Change): Carrier['part'] | undefined {
  if (change === SCROLLED || !parent) return 'children';
  return change & ~(MOVED | ZOOMED) ? undefined : 'subtree';
}
