// What drawings and layers cost, in microseconds.
import type { Size } from '@touchup/paint';
import {
  type Area,
  areaOf,
  costOfCopy,
  FOUND_DRAWING,
  guessCostOf,
  inkOverflowOf,
  layerPricesOf,
  pixelsIn,
  pricesOf,
  SOFTWARE_PRICES,
} from '@touchup/paint/internal';
import {
  type Box,
  bandsOf,
  boxArea,
  intersectBoxes,
  type Region,
  touchesBox,
} from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { BackgroundPart, PainterPart } from '../draw/part.ts';
import { regionOfBox, regionOfBoxes } from '../geometry/boxes.ts';
import { mapBox } from '../geometry/transform.ts';
import { FADED, ZOOMED } from '../placement/change.ts';
import type { SceneNode } from '../placement/placed.ts';
import { locate, windowOf } from './carrier.ts';
import { coverForFill } from './coverage.ts';
import { backgroundOf } from './ground.ts';
import type { LayerHost } from './host.ts';
import type { Run } from './runs.ts';
import type { Fill } from './staging.ts';
import { type PainterSample, samplePainter, surveyDraw } from './survey.ts';

/** A layer has to make up for being made within this many frames. */
export const PAYBACK_FRAMES = 20;
/** How often the pixels of a fade are copied when it is drawn. */
const COPIES_OF_A_FADE = 4;

/** It runs no code. With a `canvas`, a drawing that has not been measured is taken to fill its box there. */
export function expectedCostOf(drawing: SceneDrawing, isOnGpu: boolean, canvas?: Box): number {
  const { record, options } = drawing.node;
  if (drawing instanceof BackgroundPart) return isOnGpu ? 0 : drawing.cost;
  if (options.paint) return drawing.cost;
  if (record.blends === undefined) return canvas ? guessCostOf(drawing, canvas) : drawing.cost;
  return isOnGpu ? record.gpuCost : costAtScale(drawing);
}

/** A frame that paints so many pixels, and draws for less than this, has nothing to gain from layers. */
export function leastCostOfLayers(rasteriser: { isOnGpu: boolean }, pixels: number): number {
  const { layer, shownPixel, newPixel } = layerPricesOf(rasteriser);
  return layer + pixels * (shownPixel + newPixel / PAYBACK_FRAMES - pricesOf(rasteriser).filledPixel);
}

/** Of saving pixels around an area, and putting them back. */
export function costOfPreserving(rasteriser: { isOnGpu: boolean }, pixels: number): number {
  if (pixels === 0) return 0;
  return rasteriser.isOnGpu ? layerPricesOf(rasteriser).handover : 2 * costOfCopy(SOFTWARE_PRICES, pixels);
}

/** In software raster. It has been measured at its full size, and is taken to fill its box once. */
function costAtScale({ node: { record }, space: { zoom, pixelRatio } }: SceneDrawing): number {
  const { cost, measured } = record;
  if (!measured || zoom >= pixelRatio || record.isTransformBound) return cost;
  const filling = Math.min(cost, boxArea(measured) * pixelRatio ** 2 * SOFTWARE_PRICES.filledPixel);
  return cost - filling * (1 - (zoom / pixelRatio) ** 2);
}

/** Goes by the canvas's rasteriser, and by one sample of each painter. */
export class Pricer {
  readonly #host: LayerHost;
  readonly #samples = new Map<SceneNode, PainterSample>();

  constructor(host: LayerHost) {
    this.#host = host;
  }

  forget(): void {
    this.#samples.clear();
  }

  /** What a layer would spare a frame that paints an area, for which its run has these drawings. It may be negative. */
  savingOf(run: Run, drawings: readonly SceneDrawing[], area: Area): number {
    const { frames, placement } = this.#host;
    const { rasteriser, bounds } = frames.surface;
    const [prices, layerPrices] = [pricesOf(rasteriser), layerPricesOf(rasteriser)];
    const { motion } = run.carrier;
    const place = drawings.length > 0 && locate(placement, run.carrier);
    if (!place) return 0;
    const window = windowOf(place, bounds);
    // A layer that moves is shown whole. A fixed one is shown where the area has its ink.
    const ink = motion && !run.ground ? intersectBoxes(mapBox(place.matrix, place.extent), window) : window;
    const shown = motion ? regionOfBox(ink) : area.region.intersect(regionOfBox(ink));
    const inked = (): number => drawings.reduce((sum, drawing) => sum + boxArea(drawing), 0);
    const pixels = motion || run.ground ? shown.area : Math.min(shown.area, inked());
    const pixelPrice = motion & ZOOMED ? layerPrices.resampledPixel : layerPrices.shownPixel;
    const showing = layerPrices.layer + shown.rectCount * prices.image + pixels * pixelPrice;
    const fading = motion & FADED ? COPIES_OF_A_FADE * this.#costOfHandover(pixels) : 0;
    const ground = run.ground && backgroundOf(this.#host, run.ground) ? pixels * prices.filledPixel : 0;
    return this.costOfDrawings(drawings) + ground + fading - showing;
  }

  /** What it takes to keep drawings, which have their boxes, from inking the canvas around an area. */
  costOfOverflow(drawings: readonly SceneDrawing[], { rects }: Area): number {
    const { rasteriser, bounds, mode } = this.#host.frames.surface;
    const isFree = !rasteriser.isOnGpu && (mode === 'clip' || drawings.every(({ isPortable }) => isPortable));
    return isFree ? 0 : costOfPreserving(rasteriser, pixelsIn(inkOverflowOf(drawings, rects, bounds)));
  }

  /** What it takes to bring a layer up to date with edits in it, which have damaged these boxes. */
  costOfEdits(boxes: readonly Box[], drawings: readonly SceneDrawing[]): number {
    if (boxes.length === 0) return 0;
    const { rasteriser, bounds } = this.#host.frames.surface;
    const region = coverForFill(regionOfBoxes(boxes, bounds));
    const touched = drawings.filter((drawing) => touchesBox(bandsOf(region), drawing));
    const copies = region.rectCount * pricesOf(rasteriser).image + this.#costOfHandover(region.area);
    return this.costOfDrawings(touched, region) + copies + this.costOfOverflow(touched, areaOf([...region]));
  }

  costOfBitmap({ width, height }: Size): number {
    return width * height * layerPricesOf(this.#host.frames.surface.rasteriser).newPixel;
  }

  costOfFills(fills: readonly Fill[]): number {
    let cost = 0;
    for (const { drawings, area } of fills)
      cost += this.costOfDrawings(drawings) + this.#costOfHandover(area.region.area);
    return cost;
  }

  #costOfHandover(pixels: number): number {
    const { rasteriser } = this.#host.frames.surface;
    return layerPricesOf(rasteriser).handover + costOfCopy(pricesOf(rasteriser), pixels);
  }

  /** A painter's pass is taken to be no larger than `limit`. */
  costOfDrawings(drawings: readonly SceneDrawing[], limit?: Region): number {
    const { isOnGpu } = this.#host.frames.surface.rasteriser;
    let cost = drawings.length * FOUND_DRAWING;
    for (const drawing of drawings) {
      if (drawing instanceof PainterPart) {
        cost += this.#costOfPainter(
          drawing,
          Math.min(drawing.pixels, limit?.area ?? Infinity),
          isOnGpu ? 'gpuCost' : 'cost',
        );
      } else {
        if (!(drawing instanceof BackgroundPart)) surveyDraw(this.#host, drawing);
        cost += expectedCostOf(drawing, isOnGpu);
      }
    }
    return cost;
  }

  /** One that does not cull costs the same for any pass. */
  #costOfPainter(part: PainterPart, pixels: number, kind: 'cost' | 'gpuCost'): number {
    const sample = this.#samples.get(part.node) ?? samplePainter(this.#host, part);
    const { dot, strip } = sample;
    this.#samples.set(part.node, sample);
    return dot[kind] + (Math.max(0, strip[kind] - dot[kind]) * pixels) / sample.pixels;
  }
}
