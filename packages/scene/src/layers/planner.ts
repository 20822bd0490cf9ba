// Chooses the layers for the frames to come, by what they would spare the one at hand.
import { type Area, areaOf, settingsOf } from '@touchup/paint/internal';
import { boxArea, boxToRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings } from '../draw/occlusion.ts';
import { findDrawings } from '../draw/search.ts';
import { REDRAWN } from '../placement/change.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop, childrenSpan, sliceSpan, spanHolds } from '../tree/rank.ts';
import type { Activity } from './activity.ts';
import { Layer } from './layer.ts';
import { Pricer, roughCostOf } from './prices.ts';
import { cutIntoRuns, isSameRun, type Run } from './runs.ts';
import { isExact, type LayerHost } from './staging.ts';
import { findUnfit } from './survey.ts';

/** All layers together have at most this many times the canvas's pixels. */
export const BUDGET = 3.5;
const MAX_LAYERS = 8;
/** A layer has to make up for being drawn within this many frames. */
const PAYBACK_FRAMES = 20;
/** A drawing that is found unfit for a layer cuts its run in two, and the parts are tried in turn. */
const MAX_TRIES = 3;
/** A layer is given up once half of it has had to be drawn anew in so many frames in a row. */
const MAX_LOSING_FRAMES = 3;
/** A drawing from this cost is too dear to draw again for a change above it. */
const HEAVY = 200;

interface Account {
  /** What drawing it has cost at first. */
  readonly price: number;
  losingFrames: number;
}

export class Planner {
  /** The nodes whose drawings no layer could stand in for. */
  readonly unfit = new Set<SceneNode>();
  readonly #host: LayerHost;
  readonly #activity: Activity;
  readonly #accounts = new WeakMap<Layer, Account>();
  #pricer: Pricer;

  constructor(host: LayerHost, activity: Activity) {
    this.#host = host;
    this.#activity = activity;
    this.#pricer = new Pricer(host);
  }

  /** Bottom to top. It keeps those of `current` that it can. The others have been prepared. */
  choose(area: Area, current: readonly Layer[]): Layer[] {
    const host = this.#host;
    const found = findDrawings(host.placement, host.root(), area);
    const drawings = exposedDrawings(found, host.placement, {
      region: area.region,
      time: host.frames.time(),
    });
    this.#pricer = new Pricer(host);
    for (let tries = 1; ; tries++) {
      const known = this.unfit.size;
      const layers = this.#chooseAmong(this.#cutRuns(drawings), drawings, area, current);
      if (this.unfit.size === known || tries === MAX_TRIES)
        return layers.sort((a, b) => bottomToTop(a.run.from, b.run.from));
    }
  }

  #cutRuns(drawings: SceneDrawing[]): Run[] {
    const { restless } = this.#activity;
    for (const node of this.unfit)
      if (!node.isRemoved) restless.set(node, (restless.get(node) ?? 0) | REDRAWN);
    const runs = cutIntoRuns(this.#host.root(), restless);
    return [
      ...runs.slice(0, 1).flatMap((run) => this.#cutAboveHeavy(run, drawings)),
      ...runs.slice(1),
    ].filter((run) => this.#isAllowed(run));
  }

  /** Drawings are drawn whole, so the heavy ones at the bottom are kept apart from all that change now and then. */
  #cutAboveHeavy(run: Run, drawings: SceneDrawing[]): Run[] {
    const { placement, frames } = this.#host;
    const { bounds } = frames.surface;
    const { lowest } = this.#activity;
    if (!lowest || !spanHolds(run, lowest)) return [run];
    const lastHeavy = (list: SceneDrawing[]): SceneDrawing | undefined =>
      sliceSpan(list, { from: run.from, to: lowest }).findLast(
        (drawing) => !drawing.space.fade && roughCostOf(drawing, bounds) >= HEAVY,
      );
    const heavy =
      lastHeavy(drawings) &&
      lastHeavy(findDrawings(placement, this.#host.root(), areaOf([boxToRect(bounds)])));
    if (!heavy) return [run];
    const cut = childrenSpan(heavy.node)[heavy.node.children ? 'from' : 'to'];
    return [
      { ...run, to: cut },
      { ...run, from: cut, isGrounded: false },
    ];
  }

  #isAllowed(run: Run): boolean {
    const { mode, settler, ctx } = this.#host.frames.surface;
    if (isExact(run)) return true;
    // A canvas without alpha cannot be the stage for what has no ground.
    return (
      this.#activity.isGesture &&
      (settler.isOn || mode === 'clip') &&
      (run.isGrounded || settingsOf(ctx).alpha !== false)
    );
  }

  #chooseAmong(runs: Run[], drawings: SceneDrawing[], area: Area, current: readonly Layer[]): Layer[] {
    const host = this.#host;
    const chosen = current.filter((layer) => runs.some((run) => isSameRun(run, layer.run)));
    const { edits } = this.#activity;
    const savingOf = (run: Run): number => {
      const own = sliceSpan(drawings, run);
      const edited = edits.filter(({ node }) => spanHolds(run, node)).map(({ damage }) => damage);
      return this.#pricer.savingOf(run, own, area) - this.#pricer.costOfEdits(edited, own);
    };
    const offers = runs
      .filter((run) => !chosen.some((layer) => isSameRun(run, layer.run)))
      .map((run) => ({ run, saving: savingOf(run) }));
    const best = offers.filter(({ saving }) => saving > 0).sort((a, b) => b.saving - a.saving);
    for (const { run, saving } of best.slice(0, MAX_LAYERS - chosen.length)) {
      const layer = new Layer(host, run);
      if (!layer.follow() || !this.prepare(layer) || !fitsBudget([...chosen, layer], host)) continue;
      const price = this.#pricer.costOfFills(layer.fills);
      if (saving * PAYBACK_FRAMES <= price) continue;
      chosen.push(layer);
      this.#accounts.set(layer, { price, losingFrames: 0 });
    }
    return chosen;
  }

  /** False if one of the drawings that it has to take in is unfit. */
  prepare(layer: Layer): boolean {
    layer.prepare();
    const unfit = layer.fills.flatMap(({ drawings }) => findUnfit(this.#host, layer.run, drawings));
    for (const node of unfit) this.unfit.add(node);
    return unfit.length === 0;
  }

  /** Asked in each frame, of a layer that has been chosen and prepared. */
  stillPays(layer: Layer): boolean {
    const account = this.#accounts.get(layer) as Account;
    const isLosing = layer.fills.length > 0 && 2 * this.#pricer.costOfFills(layer.fills) > account.price;
    account.losingFrames = isLosing ? account.losingFrames + 1 : 0;
    return account.losingFrames < MAX_LOSING_FRAMES;
  }
}

export function fitsBudget(layers: readonly Layer[], { frames }: LayerHost): boolean {
  const pixels = layers.reduce((sum, { ring }) => sum + ring.width * ring.height, 0);
  return pixels <= BUDGET * boxArea(frames.surface.bounds);
}
