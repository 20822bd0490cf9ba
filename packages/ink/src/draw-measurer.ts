import { type Context, GPU_PRICES, SOFTWARE_PRICES } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import {
  type Box,
  boxArea,
  EVERYWHERE,
  emptyBox,
  extendBox,
  inflateBox,
  intersectBoxes,
} from '@touchup/region/internal';
import { ItemMeasurer, isPortable, isVoid, roughCostOf } from './bounds/item-measurer.ts';
import { isShapedFill } from './bounds/multisampling.ts';
import { DrawRecorder } from './draw-recorder.ts';
import type { DisplayItem } from './recording/display-item.ts';
import { hasShadow, isSourceOver } from './recording/state.ts';

/** This many unseen paths change how Chromium anti-aliases all that follows them, so they reach everywhere. */
const UNSEEN_PATHS = 6;
/** No more of a drawing is taken to be in sight at once. */
const SCREEN_PIXELS = 1920 * 1080;

/** What can be told of drawing code without finding its ink. */
export interface Survey {
  /** In software raster. */
  cost: number;
  gpuCost: number;
  /** Whether it may do more than go over what is there: blend with it, erase it or read it. */
  blends: boolean;
  /** Whether it may look at the transform or replace it, so that it need not follow a move. */
  isTransformBound: boolean;
}

export interface Measurement extends Survey {
  /** In device pixels. `EVERYWHERE` if the reach of something cannot be known, and void if nothing is drawn. */
  ink: Box;
  /** The same without the room that is left for hinting and for a GPU's curves. */
  outline: Box;
  /** How far anti-aliasing may go past `ink`. */
  margin: number;
  /** How much of the ink's reach does not scale with the transform, in device pixels. */
  bleed: number;
  /** The same of the outline, which is what shadows and filters add. */
  spread: number;
  isPortable: boolean;
  /** When it makes a GPU multisample, its fills aside. */
  multisamples: 'always' | 'turned' | 'never';
  /** The area around the largest fill that does so once it is large enough, in device pixels. */
  largestFill: number;
  hasPattern: boolean;
  /** Whether the transform was replaced, so that the drawing may not follow a translation. */
  isAbsolute: boolean;
  readsTransform: boolean;
  /**
   * Equal for drawings that only set the same properties and then paint. They can follow each other with no `save`
   * and `restore` between, which are a tenth of what a small shape costs. -1 for a drawing that needs them.
   */
  styleKey: number;
}

const blends = ({ call, effects }: DisplayItem): boolean =>
  call === 'clearRect' || effects.globalCompositeOperation !== 'source-over';

/** Measures drawing code without rasterising it. */
export class DrawMeasurer {
  readonly #recorder: DrawRecorder;
  readonly #measurer: ItemMeasurer;

  /** Whenever it measures, `ctx` is in its default state. */
  constructor(ctx: Context) {
    this.#recorder = new DrawRecorder(ctx);
    this.#measurer = new ItemMeasurer(this.#recorder.resolver);
  }

  /** Begins a run of measurements, before which the page and any path may have changed. */
  begin(): void {
    this.#recorder.begin();
    this.#measurer.forgetPaths();
  }

  /** Drops all that the browser has said. */
  forget(): void {
    this.#recorder.resolver.forget();
  }

  measure(draw: (ctx: Context) => void, matrix: Matrix): Measurement {
    return this.#addUp(this.#recorder.record(draw, matrix));
  }

  /** That part of a survey alone, in half the time. */
  blends(draw: (ctx: Context) => void, matrix: Matrix): boolean {
    return this.#recorder.record(draw, matrix).some(blends) || !this.#recorder.isComplete;
  }

  /** Several times quicker than measuring, as it asks the browser for the size of no text. */
  survey(draw: (ctx: Context) => void, matrix: Matrix): Survey {
    const items = this.#recorder.record(draw, matrix);
    const { replacesTransform, readsTransform } = this.#recorder.usage;
    const isUnknown = !this.#recorder.isComplete;
    const sum = {
      cost: 0,
      gpuCost: 0,
      blends: isUnknown,
      isTransformBound: isUnknown || replacesTransform || readsTransform,
    };
    for (const item of items) {
      const isPlainText = typeof item.content === 'string' && isSourceOver(item.effects);
      if (!isPlainText) this.#count(sum, item, this.#measurer.inkOf(item));
      else {
        sum.cost += roughCostOf(item, SOFTWARE_PRICES);
        sum.gpuCost += roughCostOf(item, GPU_PRICES);
      }
    }
    return sum;
  }

  /** The item is the one that was last measured. */
  #count(sum: Survey, item: DisplayItem, ink: Box): void {
    const pixels = isVoid(ink) || ink === EVERYWHERE ? 0 : Math.min(boxArea(ink), SCREEN_PIXELS);
    sum.cost += this.#measurer.costOf(item, pixels, SOFTWARE_PRICES);
    sum.gpuCost += this.#measurer.costOf(item, pixels, GPU_PRICES);
    sum.blends ||= blends(item);
    sum.isTransformBound ||= ink === EVERYWHERE;
  }

  /** Only now, when every path has all its segments. */
  #addUp(items: DisplayItem[]): Measurement {
    const measurer = this.#measurer;
    const { replacesTransform, readsTransform, styleKey } = this.#recorder.usage;
    let isUnknown = !this.#recorder.isComplete;
    const sum: Measurement = {
      ink: emptyBox(),
      outline: emptyBox(),
      margin: 0,
      bleed: 0,
      spread: 0,
      cost: 0,
      gpuCost: 0,
      blends: false,
      isTransformBound: replacesTransform || readsTransform,
      multisamples: 'never',
      largestFill: 0,
      hasPattern: false,
      isPortable: true,
      isAbsolute: replacesTransform,
      readsTransform,
      styleKey,
    };
    for (const item of items) {
      if (isUnknown) break;
      let ink = measurer.inkOf(item);
      isUnknown = ink === EVERYWHERE;
      const isSpread = hasShadow(item.effects) || item.effects.filter !== 'none';
      let outline = isSpread || measurer.bleed === 0 ? ink : inflateBox(ink, -measurer.bleed);
      if (isSpread) sum.spread = Math.max(sum.spread, measurer.bleed);
      if (item.clip) {
        const clip = measurer.clipBounds(item.clip);
        outline = intersectBoxes(outline, clip);
        // At another scale, a shadow may fall anywhere within the clip.
        ink = isSpread && clip.left > -Infinity ? clip : intersectBoxes(ink, clip);
        sum.bleed = Math.max(sum.bleed, 1);
      }
      if (!isVoid(ink)) extendBox(sum.ink, ink);
      if (!isVoid(outline)) extendBox(sum.outline, outline);
      this.#count(sum, item, isUnknown ? EVERYWHERE : ink);
      if (isShapedFill(item) && !item.clip) sum.largestFill = Math.max(sum.largestFill, measurer.shapeArea);
      else if (measurer.multisamples) sum.multisamples = 'always';
      else if (item.call === 'strokeRect' && sum.multisamples === 'never') sum.multisamples = 'turned';
      sum.hasPattern ||= item.paint?.kind === 'pattern';
      sum.margin = Math.max(sum.margin, measurer.margin);
      sum.bleed = Math.max(sum.bleed, measurer.bleed);
      sum.isPortable &&= isPortable(item);
    }
    if (isUnknown)
      return {
        ...sum,
        ink: EVERYWHERE,
        outline: EVERYWHERE,
        blends: true,
        isTransformBound: true,
        isPortable: false,
        styleKey: -1,
        cost: sum.cost + SOFTWARE_PRICES.path,
      };
    return sum.cost === 0 && items.length >= UNSEEN_PATHS ? { ...sum, ink: EVERYWHERE } : sum;
  }
}
