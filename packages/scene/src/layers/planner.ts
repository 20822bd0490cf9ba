// Chooses the layers for the frames to come, by what they would spare the one at hand.
import { type Area, settingsOf } from '@touchup/paint/internal';
import { boxArea } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { boxAround } from '../geometry/boxes.ts';
import { REDRAWN } from '../placement/change.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop, childrenSpan, sliceSpan, spanHolds } from '../tree/rank.ts';
import type { Activity, Edit } from './activity.ts';
import { backgroundOf } from './ground.ts';
import type { LayerHost } from './host.ts';
import { Layer } from './layer.ts';
import { expectedCostOf, PAYBACK_FRAMES, Pricer } from './prices.ts';
import { cutIntoRuns, isExact, isSameRun, type Run } from './runs.ts';
import type { Seeds } from './seeds.ts';
import { Sight } from './sight.ts';
import { anyBlends, findUnfit } from './survey.ts';

/** All layers together have at most this many times the canvas's pixels. */
export const BUDGET = 3.5;
const MAX_LAYERS = 8;
/** Between changes that come slowly, as a caret's do, a layer is soon let go. So it has only this many frames to pay. */
const SLOW_PAYBACK_FRAMES = 4;
/** A drawing that is found unfit for a layer cuts its run in two, and the parts are tried in turn. */
const MAX_TRIES = 3;
/** A layer is given up after so many frames in a row in which it was a loss. */
const MAX_LOSING_FRAMES = 3;
/** A drawing from this cost is too dear to draw again for a change above it. */
const HEAVY = 200;

interface Account {
  /** A frame is a loss once bringing the layer up to date costs more than this. */
  readonly allowance: number;
  losingFrames: number;
}

export class Planner {
  /** The nodes whose drawings no layer could stand in for. */
  readonly #unfit = new Set<SceneNode>();
  readonly #host: LayerHost;
  readonly #activity: Activity;
  readonly #seeds: Seeds;
  readonly #accounts = new WeakMap<Layer, Account>();
  readonly #pricer: Pricer;

  constructor(host: LayerHost, activity: Activity, seeds: Seeds) {
    this.#host = host;
    this.#activity = activity;
    this.#seeds = seeds;
    this.#pricer = new Pricer(host);
  }

  /** What it has learnt of drawing code holds for one gesture. */
  forget(): void {
    this.#unfit.clear();
    this.#pricer.forget();
  }

  /**
   * Bottom to top. It keeps those of `current` that it can, with which a frame has cost `lastCost`. The others have been
   * prepared.
   */
  choose(area: Area, current: Layer[], lastCost: number): Layer[] {
    const layers = this.#chooseFit(area, current).sort((a, b) => bottomToTop(a.run.from, b.run.from));
    if (current.every((layer) => layers.includes(layer))) return layers;
    // In the place of layers that work, new ones can spare no more than frames still cost.
    const { bounds, rasteriser } = this.#host.frames.surface;
    let cost = 0;
    for (const { drawings } of layers.flatMap((layer) => (current.includes(layer) ? [] : layer.fills)))
      for (const drawing of drawings) cost += expectedCostOf(drawing, rasteriser.isOnGpu, bounds);
    return cost <= lastCost * PAYBACK_FRAMES ? layers : current;
  }

  #chooseFit(area: Area, current: readonly Layer[]): Layer[] {
    for (let tries = 1; ; tries++) {
      const known = this.#unfit.size;
      const layers = this.#chooseIn(new Sight(this.#host, area), current);
      if (this.#unfit.size === known || tries === MAX_TRIES) return layers;
    }
  }

  #cutRuns(sight: Sight): Run[] {
    const { restless } = this.#activity;
    for (const node of this.#unfit)
      if (!node.isRemoved) restless.set(node, (restless.get(node) ?? 0) | REDRAWN);
    const runs = cutIntoRuns(this.#host, restless, this.#activity);
    runs.unshift(...runs.splice(0, 1).flatMap((run) => this.#cutAboveHeavy(run, sight)));
    return this.#allowed(runs);
  }

  /** Drawings are drawn whole, so the heavy ones at the bottom are kept apart from all that change now and then. */
  #cutAboveHeavy(run: Run, sight: Sight): Run[] {
    const { bounds } = this.#host.frames.surface;
    const { lowest } = this.#activity;
    if (!lowest || !spanHolds(run, lowest)) return [run];
    const below = { from: run.from, to: lowest };
    const lastHeavy = (list: SceneDrawing[]): SceneDrawing | undefined =>
      sight
        .withBoxes(list)
        .findLast((drawing) => !drawing.space.fade && expectedCostOf(drawing, false, bounds) >= HEAVY);
    const heavy = lastHeavy(sliceSpan(sight.inArea, below)) && lastHeavy(sight.allOf(below));
    if (!heavy) return [run];
    const cut = childrenSpan(heavy.node)[heavy.node.children ? 'from' : 'to'];
    return [
      { ...run, to: cut },
      { ...run, from: cut, ground: undefined },
    ];
  }

  #allowed(runs: Run[]): Run[] {
    const { mode, settler, ctx } = this.#host.frames.surface;
    const { isGesture, isResumed } = this.#activity;
    if (!((isGesture || isResumed) && (settler.isOn || mode === 'clip'))) return runs.filter(isExact);
    // A canvas without alpha cannot be the stage for what has no ground.
    return settingsOf(ctx).alpha === false ? runs.filter(({ ground }) => ground) : runs;
  }

  #chooseIn(sight: Sight, current: readonly Layer[]): Layer[] {
    const host = this.#host;
    const runs = this.#cutRuns(sight);
    const chosen = current.filter((layer) => runs.some((run) => isSameRun(run, layer.run)));
    const { edits, isGesture, isResumed } = this.#activity;
    const paybackFrames = isGesture || isResumed ? PAYBACK_FRAMES : SLOW_PAYBACK_FRAMES;
    const offers = runs
      .filter((run) => !chosen.some((layer) => isSameRun(run, layer.run)))
      .map((run) => ({ run, saving: this.#savingOf(run, sight, edits) }))
      .filter(({ saving }) => saving > 0)
      .sort((a, b) => b.saving - a.saving)
      .slice(0, MAX_LAYERS - chosen.length)
      .map(({ run, saving }) => ({ saving, ...this.#createLayer(run, sight) }));
    for (const { layer, saving, seededCost } of offers) {
      if (!layer?.follow() || !this.#mayBegin(layer) || !this.prepare(layer)) continue;
      const price = this.#pricer.costOfFills(layer.fills);
      if (
        saving * paybackFrames <= price + this.#pricer.costOfBitmap(layer.ring) ||
        !fitsBudget([...chosen, layer], host)
      )
        continue;
      chosen.push(layer);
      // What a fixed layer spares depends on each frame's damage.
      const allowance = layer.run.carrier.motion ? saving : Math.max(price, seededCost) / 2;
      this.#accounts.set(layer, { allowance, losingFrames: 0 });
    }
    return chosen;
  }

  #savingOf(run: Run, sight: Sight, edits: Edit[]): number {
    const own = sliceSpan(sight.inArea, run);
    const edited = edits.filter(({ node }) => spanHolds(run, node)).map(({ damage }) => damage);
    if (!run.ground || edited.length > 0) sight.withBoxes(own);
    const saving = this.#pricer.savingOf(run, own, sight.area) - this.#pricer.costOfEdits(edited, own);
    return isExact(run) ? saving + this.#overflowSpared(own.length, sight) : saving;
  }

  /** By a layer of the lowest drawings, as it is cut to the area and they are not. */
  #overflowSpared(count: number, sight: Sight): number {
    const all = sight.withBoxes(sight.inArea);
    const costOf = (drawings: SceneDrawing[]): number => this.#pricer.costOfOverflow(drawings, sight.area);
    return costOf(all) - costOf(all.slice(count));
  }

  /** None if its seed has a drawing that is unfit. `seededCost` is what it would cost to draw without a seed. */
  #createLayer(run: Run, sight: Sight): { layer?: Layer; seededCost: number } {
    const seed = run.ground ? this.#seeds.seedFor(run, sight) : undefined;
    const seeded = seed ? sight.allOf(run) : [];
    if (!this.#areFit(run, seeded)) return { seededCost: 0 };
    const ink = run.ground || run.carrier.motion ? [] : sight.withBoxes(sight.allOf(run));
    const layer = new Layer(this.#host, run, boxAround(ink), seed);
    layer.ring.isOpaque = gainsFromOpacity(this.#host, run) && !anyBlends(this.#host, seeded);
    return { layer, seededCost: this.#pricer.costOfDrawings(seeded) };
  }

  /** Until a gesture has shown itself, no pixel is snapped or blended otherwise. */
  #mayBegin(layer: Layer): boolean {
    return this.#activity.isGesture || isExact(layer.run) || layer.isShiftedCopy;
  }

  /** False if it cannot take in one of the drawings that it has to. One that is not chosen yet may still get alpha. */
  prepare(layer: Layer): boolean {
    layer.prepare();
    if (layer.fills.length === 0) return true;
    const drawings = layer.fills.flatMap((fill) => fill.drawings);
    if (layer.ring.isOpaque && anyBlends(this.#host, drawings)) {
      if (this.#accounts.has(layer)) return false;
      layer.ring.isOpaque = false;
    }
    return this.#areFit(layer.run, drawings);
  }

  #areFit(run: Run, drawings: SceneDrawing[]): boolean {
    const unfit = findUnfit(this.#host, run, drawings);
    for (const node of unfit) this.#unfit.add(node);
    return unfit.length === 0;
  }

  /** Asked in each frame, of a layer that has been chosen and prepared. */
  stillPays(layer: Layer): boolean {
    const account = this.#accounts.get(layer) as Account;
    const isLosing = layer.fills.length > 0 && this.#pricer.costOfFills(layer.fills) > account.allowance;
    account.losingFrames = isLosing ? account.losingFrames + 1 : 0;
    return account.losingFrames < MAX_LOSING_FRAMES;
  }
}

/** Whether it is worth learning that no drawing lets a layer's ground show through. A fixed one is shown in small parts. */
function gainsFromOpacity(host: LayerHost, { carrier, ground }: Run): boolean {
  if (!ground || carrier.motion === 0 || host.frames.surface.rasteriser.isOnGpu) return false;
  return !!backgroundOf(host, ground)?.isOpaque;
}

export function fitsBudget(layers: readonly Layer[], { frames }: LayerHost): boolean {
  const pixels = layers.reduce((sum, { ring }) => sum + ring.width * ring.height, 0);
  return pixels <= BUDGET * boxArea(frames.surface.bounds);
}
