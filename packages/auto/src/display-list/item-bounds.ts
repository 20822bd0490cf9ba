import { type DisplayItem, type ItemMeasurer, isPortable, isVoid, roughCostOf } from '@touchup/ink/internal';
import {
  ANTIALIAS_MARGIN,
  costOfCall,
  pricesOf,
  SOFTWARE_PRICES,
  type Surface,
} from '@touchup/paint/internal';
import {
  type Box,
  boxArea,
  EVERYWHERE,
  encloses,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  roundOut,
} from '@touchup/region/internal';
import { idOfPath } from '../resources/paths.ts';
import { resourceOf } from '../resources/resource.ts';
import { isOutdated } from '../resources/resource-tracker.ts';
import type { DisplayList } from './display-list.ts';

const NOWHERE = makeBox(0, 0, 0, 0);

/** Gives display items their bounds on the canvas, and their costs. */
export class ItemBounds {
  /** False once the app has used a member that may hold state unknown to the recorder. */
  mayPaintOffscreen = true;
  readonly #surface: Surface;
  readonly #measurer: ItemMeasurer;
  #canvas: Box = NOWHERE;
  #prices = SOFTWARE_PRICES;

  constructor(surface: Surface, measurer: ItemMeasurer) {
    this.#surface = surface;
    this.#measurer = measurer;
  }

  /** A frame is about to be painted. The canvas may have another size than for the last, and another rasteriser. */
  begin(): void {
    this.#canvas = this.#surface.bounds;
    this.#prices = pricesOf(this.#surface.rasteriser);
  }

  /** What an item would cost if it had no pixels. */
  roughCostOf(item: DisplayItem): number {
    return roughCostOf(item, this.#prices);
  }

  /** What a list costs on a plain canvas: its background, and its items as far as they are measured. */
  costOf({ items, isMeasured }: DisplayList): number {
    let cost = costOfCall(this.#prices, 'fillRect', 0, boxArea(this.#canvas));
    for (const item of items) {
      const hasPixels = (isMeasured || item.call === 'drawImage') && !isEmptyBox(item);
      cost += hasPixels ? item.cost : this.roughCostOf(item);
    }
    return cost;
  }

  /** The pixels that an item of the shown list may have inked. */
  boundsOf(item: DisplayItem, shown: DisplayList): Box {
    // An image was measured when it was painted, though perhaps before the rasteriser and its prices were known.
    if (shown.isMeasured || (item.call === 'drawImage' && isOutdated(item, shown.paintedAt))) return item;
    if (item.call === 'drawImage' || !hasLostItsPath(item)) this.measure(item);
    else {
      setBounds(item, this.#canvas, EVERYWHERE);
      item.cost = this.roughCostOf(item);
      item.isPortable = false;
    }
    return item;
  }

  measure(item: DisplayItem): void {
    const measurer = this.#measurer;
    this.narrow(item, undefined);
    const pixels = Math.min(boxArea(item.unclipped), boxArea(this.#canvas));
    item.cost = measurer.costOf(item, pixels, this.#prices);
    item.multisamples = measurer.multisamples;
    item.isPortable = this.mayPaintOffscreen && isPortable(item);
  }

  /** Sets the bounds of an image that has ink only in this part of itself. It costs as much as before. */
  narrow(item: DisplayItem, part: Box | undefined): void {
    const measurer = this.#measurer;
    item.contentInk = part;
    const ink = measurer.inkOf(item);
    const unclipped = pixelsOf(ink, measurer.margin);
    const clipped =
      item.clip && pixelsOf(intersectBoxes(ink, measurer.clipBounds(item.clip)), measurer.margin);
    setBounds(item, this.#onCanvas(clipped ?? unclipped), unclipped);
  }

  /** For an item that equals one that is measured. */
  copy(item: DisplayItem, match: DisplayItem): void {
    setBounds(item, match, match.unclipped);
    copyTraits(item, match);
  }

  /** For an item that is a measured one in another place. */
  move(item: DisplayItem, match: DisplayItem, unclipped: Box): void {
    // Most are cut by nothing, and need no further box.
    const clip = this.#measurer.clipBounds(item.clip);
    const pixels = encloses(clip, unclipped)
      ? unclipped
      : intersectBoxes(unclipped, roundOut(inflateBox(clip, ANTIALIAS_MARGIN)));
    setBounds(item, this.#onCanvas(pixels), unclipped);
    copyTraits(item, match);
  }

  #onCanvas(pixels: Box): Box {
    const part = encloses(this.#canvas, pixels) ? pixels : intersectBoxes(pixels, this.#canvas);
    return isEmptyBox(part) ? NOWHERE : part;
  }
}

/** The device pixels that ink may change, with a margin for anti-aliasing. */
const pixelsOf = (ink: Box, margin: number): Box =>
  isVoid(ink) ? NOWHERE : roundOut(inflateBox(ink, margin));

/** Whether an item knows its Path2D only by an id that the path no longer has. */
function hasLostItsPath({ content, contentId }: DisplayItem): boolean {
  return (
    typeof content === 'object' && contentId !== undefined && idOfPath(resourceOf(content)) !== contentId
  );
}

function setBounds(item: DisplayItem, pixels: Box, unclipped: Box): void {
  item.left = pixels.left | 0;
  item.top = pixels.top | 0;
  item.right = pixels.right | 0;
  item.bottom = pixels.bottom | 0;
  item.unclipped = unclipped;
}

function copyTraits(item: DisplayItem, match: DisplayItem): void {
  item.cost = match.cost;
  item.multisamples = match.multisamples;
  item.isPortable = match.isPortable;
}
