import { DrawMeasurer, isVoid } from '@touchup/ink/internal';
import type { PictureHost } from '@touchup/paint/internal';
import { type Box, EVERYWHERE, inflateBox, makeBox, scaleBox } from '@touchup/region/internal';
import { zoomOf } from '../geometry/transform.ts';
import { drawNothing } from '../tree/node.ts';
import type { Placed } from './placed.ts';

/** Gives a hairline, whose geometry has no area, a box that is not empty. In device pixels. */
const SLIVER = 1e-6;
export const NOWHERE: Readonly<Box> = /* @__PURE__ */ makeBox(0, 0, 0, 0);

/** Runs drawing code to find its ink: once for all transforms, unless the code looks at the transform. */
export class Measuring {
  /** Those that do not simply follow a transform: their ink is unknown, or they look at the transform or the view. */
  readonly transformBound = new Set<Placed>();
  /** Set whenever the view is read. A drawing that does so depends on it. */
  hasShownView = false;
  /** The greatest of any drawing so far. */
  bleed = 0;
  readonly #host: PictureHost;
  readonly #measurer: DrawMeasurer;
  #isReady = false;

  constructor(host: PictureHost) {
    this.#host = host;
    this.#measurer = new DrawMeasurer(host.surface.ctx);
  }

  /** The page may have changed since the last measurement. */
  begin(): void {
    this.#isReady = false;
  }

  /** Drops all that the browser has said. */
  forget(): void {
    this.#measurer.forget();
  }

  /** Fills in the record's measurement, and returns its box. */
  measure(placed: Placed): Box {
    const { draw, bounds } = placed.node;
    let measured: Box = NOWHERE;
    this.transformBound.delete(placed);
    placed.multisamples = false;
    try {
      if (draw !== drawNothing) measured = this.#run(placed);
    } catch {
      // It will throw again when it is painted, and be reported then.
      measured = EVERYWHERE;
    }
    if (measured.left === -Infinity && !bounds) this.transformBound.add(placed);
    placed.measured = measured;
    return measured;
  }

  #run(placed: Placed): Box {
    const pixelRatio = this.#host.pixelRatio();
    if (!this.#isReady) this.#measurer.begin();
    this.#isReady = true;
    this.hasShownView = false;
    let zoom = pixelRatio;
    let result = this.#measurer.measure(placed.draw, zoom);
    if (result.readsTransform || this.hasShownView) {
      this.transformBound.add(placed);
      zoom *= zoomOf(placed.nextTransform(pixelRatio));
      if (zoom !== pixelRatio) result = this.#measurer.measure(placed.draw, zoom);
    }
    // Neither shrinks, as they may still be needed for the place that the old drawing has left.
    placed.margin = Math.max(placed.margin, result.margin);
    placed.bleed = Math.max(placed.bleed, result.bleed);
    placed.styleKey = result.styleKey;
    placed.isPortable = result.isPortable;
    placed.cost = result.cost;
    placed.multisamples = result.multisamples;
    this.bleed = Math.max(this.bleed, result.bleed);
    if (result.hasPattern) this.#host.surface.rasteriser.willPaintPattern();
    if (result.isAbsolute) return EVERYWHERE;
    return isVoid(result.ink) ? NOWHERE : scaleBox(inflateBox(result.ink, SLIVER), 1 / zoom);
  }
}
