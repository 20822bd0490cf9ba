import { checkObject, readPixelRect, readUnboundedRect } from '../check.ts';
import { type Box, encloses, intersectBoxes, isEmptyBox, type Rect, roundOut } from '../geometry.ts';
import { bandsOf, isRegion, type Region, regionOf } from '../region.ts';
import { BoxList } from '../storage/box-list.ts';
import { stripsOf } from '../storage/strips.ts';
import { coarseUnion } from './coarsen.ts';

/** Damage that needs more rectangles than this grows coarser. */
const MAX_EXACT_RECTS = 2 ** 17;
/** Twice as many, so that every compaction is paid for by as many adds as it leaves behind. */
const MAX_BOXES = 2 * MAX_EXACT_RECTS;

/** The options of a {@link DamageTracker}. */
export interface DamageTrackerOptions {
  /** Damage outside is dropped, and rects may then be huge or infinite. */
  bounds?: Rect;
}

/** Collects damage cheaply, in bounded memory, and hands it over as one region. */
export class DamageTracker {
  readonly #bounds: Box | undefined;
  readonly #boxes = new BoxList();

  /** Starts with no damage. */
  constructor(options: DamageTrackerOptions = {}) {
    const { bounds } = checkObject('options', options);
    this.#bounds = bounds === undefined ? undefined : readPixelRect(bounds, 'bounds');
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'DamageTracker';
  }

  /** Whether `take` would give the empty region. */
  get isEmpty(): boolean {
    return this.#boxes.count === 0;
  }

  /** Adds damage, in amortised constant time for a rect. */
  add(damage: Rect | Region): void {
    if (isRegion(damage)) {
      stripsOf(bandsOf(damage)).visit((strip) => this.addBox(strip));
    } else {
      this.addBox(this.#bounds ? readUnboundedRect(damage) : readPixelRect(damage));
    }
  }

  /** @internal For a box that is already checked. */
  addBox(box: Box): void {
    const inside = this.#bounds ? intersectBoxes(box, this.#bounds) : box;
    if (isEmptyBox(inside)) return;
    const boxes = this.#boxes;
    const pixels = roundOut(inside);
    // One change is often told several times, and a single box needs no union.
    if (boxes.count === 1) {
      const only = boxes.get(0);
      if (encloses(only, pixels)) return;
      if (encloses(pixels, only)) boxes.count = 0;
    }
    boxes.add(pixels);
    if (boxes.count === MAX_BOXES) stripsOf(bandsOf(this.take()), boxes);
  }

  /** Everything added since the last call: exactly that up to 131,072 rectangles, and never less. */
  take(): Region {
    const bands = coarseUnion(this.#boxes, MAX_EXACT_RECTS);
    this.#boxes.count = 0;
    return regionOf(bands);
  }
}
