import { ATLAS_AREA, DrawMeasurer, isVoid, type Survey } from '@touchup/ink/internal';
import type { PictureHost } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import { type Box, boxArea, EVERYWHERE, inflateBox, makeBox, scaling } from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import { unmapBox } from '../geometry/transform.ts';
import { drawNothing } from '../tree/node.ts';
import type { Draw } from '../tree/options.ts';
import type { Outline, Placed } from './placed.ts';

/** Gives a hairline, whose geometry has no area, a box that is not empty. In device pixels. */
const SLIVER = 1e-6;
export const NOWHERE: Readonly<Box> = /* @__PURE__ */ makeBox(0, 0, 0, 0);

const UNKNOWN: Survey = { cost: 1, gpuCost: 1, blends: true, isTransformBound: true };

const toLocal = (matrix: Matrix, ink: Box): Box =>
  isVoid(ink) ? NOWHERE : unmapBox(matrix, inflateBox(ink, SLIVER));

/** Runs drawing code to find its ink: once for all transforms, unless the code looks at the transform. */
export class Measuring {
  /** Those that do not simply follow a transform: their ink is unknown, or they look at the transform or the view. */
  readonly transformBound = new Set<Placed>();
  /** Set whenever the view is read. A drawing that does so depends on it. */
  hasShownView = false;
  /** The greatest of any drawing so far. */
  bleed = 0;
  readonly #host: PictureHost;
  /** Drawing code may ask for the bounds of another node, so each level has a measurer of its own. */
  readonly #underWay: Placed[] = [];
  readonly #measurers: DrawMeasurer[] = [];
  /** How many of them are up to date with the page. */
  #ready = 0;

  constructor(host: PictureHost) {
    this.#host = host;
  }

  get isBusy(): boolean {
    return this.#underWay.length > 0;
  }

  /** The page may have changed since the last measurement. */
  begin(): void {
    this.#ready = 0;
  }

  /** Drops all that the browser has said. */
  forget(): void {
    for (const measurer of this.#measurers) measurer.forget();
  }

  /** Fills in the record's measurement, and returns its box. */
  measure(placed: Placed, keepsOutline = false): Box {
    if (this.#underWay.includes(placed)) return NOWHERE;
    const { draw, bounds } = placed.node;
    this.transformBound.delete(placed);
    placed.multisamples = 'never';
    placed.largestFill = 0;
    const measured =
      draw === drawNothing
        ? NOWHERE
        : this.#ask(placed, EVERYWHERE, (measurer) => this.#run(measurer, placed, keepsOutline));
    if (measured.left === -Infinity && !bounds) this.transformBound.add(placed);
    placed.measured = measured;
    return measured;
  }

  /** Fills in what can be told of a record's drawing code without finding its ink. */
  survey(placed: Placed, draw: Draw, { matrix }: Space): Survey {
    const survey = this.#ask(placed, UNKNOWN, (measurer) => {
      const found = measurer.survey(draw, { ...matrix, e: 0, f: 0 });
      return { ...found, isTransformBound: found.isTransformBound || this.hasShownView };
    });
    this.#keep(placed, survey);
    return survey;
  }

  blends(placed: Placed, draw: Draw, { matrix }: Space): boolean {
    return this.#ask(placed, true, (measurer) => measurer.blends(draw, { ...matrix, e: 0, f: 0 }));
  }

  outlineOf(placed: Placed): Outline {
    const isKnown = placed.outline || (placed.measured && placed.bleed === 0);
    const measured = isKnown ? (placed.measured as Box) : this.measure(placed, true);
    return placed.outline ?? { box: measured, spread: 0 };
  }

  /** Whether a drawing makes a GPU multisample, in the space that its ink is placed in. Given bounds do not tell. */
  multisamplesIn(placed: Placed, space: Space): boolean {
    const ink = placed.measured ?? this.measure(placed);
    if (placed.multisamples === 'always' || (placed.multisamples === 'turned' && space.matrix.b !== 0))
      return true;
    // A fill is taken to grow as the box around all the ink does.
    const growth = boxArea(space.toDevice(ink, 0)) / boxArea(ink) || space.zoom ** 2;
    return (placed.largestFill * growth) / space.pixelRatio ** 2 > ATLAS_AREA;
  }

  /** As small integers, the costs are stored in the record itself. */
  #keep(placed: Placed, { cost, gpuCost, blends, isTransformBound }: Survey): void {
    placed.cost = Math.ceil(cost);
    placed.gpuCost = Math.ceil(gpuCost);
    placed.blends = blends;
    placed.isTransformBound = isTransformBound;
  }

  /** Code that throws gets `otherwise`. It will throw again when it is painted, and be reported then. */
  #ask<T>(placed: Placed, otherwise: T, question: (measurer: DrawMeasurer) => T): T {
    const { hasShownView } = this;
    const level = this.#underWay.push(placed) - 1;
    this.hasShownView = false;
    try {
      this.#measurers[level] ??= new DrawMeasurer(this.#host.surface.ctx);
      if (level === this.#ready) this.#measurers[this.#ready++].begin();
      return question(this.#measurers[level]);
    } catch {
      return otherwise;
    } finally {
      this.#underWay.pop();
      this.hasShownView = hasShownView;
    }
  }

  #run(measurer: DrawMeasurer, placed: Placed, keepsOutline: boolean): Box {
    const pixelRatio = this.#host.pixelRatio();
    let matrix = scaling(pixelRatio);
    let result = measurer.measure(placed.draw, matrix);
    placed.largestFill = Math.ceil(result.largestFill);
    if (result.readsTransform || this.hasShownView) {
      this.transformBound.add(placed);
      const { a, b, c, d } = placed.nextTransform(pixelRatio);
      matrix = { ...matrix, a: a * pixelRatio, b: b * pixelRatio, c: c * pixelRatio, d: d * pixelRatio };
      if (a !== 1 || b !== 0) result = measurer.measure(placed.draw, matrix);
    }
    // Neither shrinks, as they may still be needed for the place that the old drawing has left.
    placed.margin = Math.max(placed.margin, result.margin);
    placed.bleed = Math.max(placed.bleed, result.bleed);
    placed.styleKey = result.styleKey;
    placed.isPortable = result.isPortable;
    this.#keep(placed, result);
    placed.isTransformBound ||= this.hasShownView;
    placed.multisamples = result.multisamples;
    this.bleed = Math.max(this.bleed, result.bleed);
    if (result.hasPattern) this.#host.surface.rasteriser.willPaintPattern();
    if (result.isAbsolute) return EVERYWHERE;
    if (keepsOutline) placed.outline = { box: toLocal(matrix, result.outline), spread: result.spread };
    return toLocal(matrix, result.ink);
  }
}
