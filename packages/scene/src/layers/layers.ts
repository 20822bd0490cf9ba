/**
 * While some nodes keep changing, the rest of a scene is kept as a few bitmaps, and frames are put together from those.
 *
 *     activity  which nodes keep changing
 *     schedule  when frames have cost enough to look into that
 *     runs      the painting order, cut at those nodes
 *     planner   which runs are worth a layer
 *     seeds     what of those the canvas has already
 *     layer     one run's bitmap: where it shows, and what it is missing
 *
 * This file holds the layers of the moment, and is all that the rest of the scene talks to.
 */
import {
  type Area,
  areaOf,
  type DrawingCache,
  NoScratchError,
  type PaintJob,
  type Picture,
  Settler,
} from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import { type Box, boxToRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { type Change, FADED, MOTION, MOVED, REDRAWN, SCROLLED } from '../placement/change.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import {
  childrenSpan,
  isWithin,
  type Span,
  spanEncloses,
  spanHolds,
  spansOverlap,
  subtreeSpan,
} from '../tree/rank.ts';
import { Activity } from './activity.ts';
import { compose } from './compose.ts';
import type { LayerHost } from './host.ts';
import type { Layer } from './layer.ts';
import { fitsBudget, Planner } from './planner.ts';
import { isExact, type Run } from './runs.ts';
import { PlanningSchedule } from './schedule.ts';
import { Seeds } from './seeds.ts';

/** Layers that have lasted this many frames have paid, so the next ones need not wait. */
const PAID_FRAMES = 8;

export class Layers implements DrawingCache {
  readonly activity = new Activity();
  readonly schedule: PlanningSchedule;
  isApproximate = false;
  readonly #host: LayerHost;
  readonly #seeds: Seeds;
  readonly #planner: Planner;
  readonly #restTimer = new Settler(() => this.#rest());
  /** Bottom to top. */
  #layers: Layer[] = [];
  /** Those that the frame under way may still show. */
  #retired: Layer[] = [];
  /** What layers that are gone have left on the canvas. */
  #leftovers: Box[] = [];
  #frames = 0;
  #hasRested = false;
  // Of the frame under way.
  /** One that settles the picture is not. */
  #isPrepared = false;
  #drawn: Rect[] | undefined;

  constructor(host: LayerHost) {
    this.#host = host;
    this.schedule = new PlanningSchedule(host.frames.surface);
    this.#seeds = new Seeds(host);
    this.#planner = new Planner(host, this.activity, this.#seeds);
  }

  get isComposing(): boolean {
    return this.#layers.length > 0;
  }

  /** A first move is drawn exactly, so it has no use for a seed. */
  willMove(node: SceneNode, change: Change): void {
    if (this.activity.has(node) && this.schedule.isPromising) this.#seeds.willMove(node, change);
  }

  // What changes tell, both before and after a node is placed anew.

  /** Returns whether layers move along with it. */
  subtreeChanged(placed: Placed, change: Change): boolean {
    const isCarried = this.#layers.length > 0 && this.#tellLayers(placed, change);
    this.#seeds.changed(placed, change);
    return isCarried;
  }

  /** The box is in the space that the node's own ink is placed in. */
  inkChanged(placed: Placed, box: Box, margin = placed.margin): void {
    for (const layer of this.#layers) if (spanHolds(layer.run, placed)) layer.spoilInk(placed, box, margin);
    this.#seeds.changed(placed, REDRAWN);
  }

  #tellLayers(placed: Placed, change: Change): boolean {
    const { node } = placed;
    const rest = change & ~SCROLLED;
    const isScrolled = change !== rest && this.#changed(placed, childrenSpan(node), SCROLLED);
    return (rest !== 0 && this.#changed(placed, subtreeSpan(node), rest)) || isScrolled;
  }

  #changed(placed: Placed, span: Span, change: Change): boolean {
    let isCarried = false;
    for (const layer of this.#layers) {
      const { run } = layer;
      if (!spansOverlap(run, span)) continue;
      if (movesWith(layer, placed.node, change)) {
        if (change & FADED) layer.touch();
        isCarried = true;
      } else if (isRedrawable(run, span, placed.node, change)) layer.spoilSubtree(placed);
      else {
        this.drop();
        return false;
      }
    }
    return isCarried;
  }

  // One frame: follow, prepare, compose, finish.

  /** Brings each layer to where the changes have put it, and damages what that alters. */
  follow(): void {
    const { frames } = this.#host;
    if (frames.isPainting()) return;
    let isOfUse = true;
    for (const layer of this.#layers) {
      const altered = layer.follow();
      if (altered) altered.forEach(frames.damage);
      else isOfUse = false;
    }
    if (!isOfUse) this.drop();
    this.#damageLeftovers();
  }

  /** Settles which layers the frame has, and what they are missing. */
  prepare(): void {
    const { activity, schedule } = this;
    if (this.#hasRested) this.drop();
    if (activity.beginFrame(schedule.rasterTime)) this.#planner.forget();
    if (activity.isNewGesture) schedule.reset();
    schedule.beginFrame();
    this.#isPrepared = true;
    if (!this.#layers.every((layer) => this.#planner.prepare(layer) && this.#planner.stillPays(layer)))
      this.drop();
    if (schedule.takeTurn() || (activity.isResumed && schedule.isPromising)) this.#replan();
    this.#seeds.clear();
    this.#allocate();
    this.#damageLeftovers();
  }

  #damageLeftovers(): void {
    if (this.#leftovers.length > 0) this.#leftovers.splice(0).forEach(this.#host.frames.damage);
  }

  #replan(): void {
    const { frames } = this.#host;
    const old = this.#layers;
    const plan = frames.surface.planFor(frames.pendingDamage(), frames.pixelRatio());
    const layers = this.#planner.choose(areaOf(plan.passes.flat()), old, this.schedule.lastCost);
    if (layers.length === old.length && layers.every((layer, i) => layer === old[i])) return;
    this.#replace(layers);
    // The canvas is their stage, and repainting that is quicker than saving it.
    for (const layer of layers) if (!old.includes(layer)) layer.placesOfFills.forEach(frames.damage);
  }

  #allocate(): void {
    try {
      if (!fitsBudget(this.#layers, this.#host)) this.drop();
      for (const { ring } of this.#layers) ring.allocate(() => this.drop());
    } catch (error) {
      this.drop();
      if (!(error instanceof NoScratchError)) throw error;
    }
  }

  jobFor(picture: Picture<SceneDrawing>, area: Area): PaintJob {
    if (this.#layers.length === 0) return { picture, area, drawings: picture.drawingsIn(area) };
    try {
      for (const { fills } of this.#layers)
        for (const { drawings } of fills) this.schedule.count(drawings, 0);
      const { job, live, drawn } = compose(this.#host, this.#layers, picture, area);
      this.schedule.count(live, area.region.area);
      this.#drawn = this.#drawn?.concat(drawn) ?? drawn;
      return job;
    } catch (error) {
      this.drop();
      throw error;
    }
  }

  /** Returns what the frame's statistics say of layers. */
  finish(): { drawn: Rect[] } | undefined {
    const drawn = this.#drawn;
    this.#drawn = undefined;
    if (this.#isPrepared) this.activity.endFrame();
    this.#isPrepared = false;
    this.schedule.endFrame();
    for (const { ring } of this.#retired.splice(0)) ring.release();
    if (this.#layers.length > 0) {
      this.#frames++;
      this.#restTimer.paintedInPart(this.isApproximate);
    }
    return drawn && { drawn };
  }

  // Letting go.

  drop(): void {
    this.#replace([]);
    this.#seeds.clear();
    this.schedule.forget();
  }

  repainted(): void {
    if (this.#layers.length > 0) this.drop();
    this.#leftovers = [];
  }

  #replace(layers: Layer[]): void {
    const old = this.#layers;
    // Each cut rounds in its own way, so no pixel is left as other layers have made it.
    for (const { run, box } of old) if (!isExact(run)) this.#leftovers.push(box);
    this.#retired.push(...old.filter((layer) => !layers.includes(layer)));
    if (!this.#host.frames.isPainting()) for (const { ring } of this.#retired.splice(0)) ring.release();
    if (this.#frames >= PAID_FRAMES) this.schedule.reset();
    this.#layers = layers;
    this.isApproximate = layers.some(({ run }) => !isExact(run));
    this.#frames = 0;
    this.#hasRested = false;
  }

  /** Without settling, the canvas stays as the layers have made it. So they stay too, but for their bitmaps. */
  #rest(): void {
    this.#restTimer.clear();
    for (const { ring } of [...this.#layers, ...this.#retired]) ring.release();
    this.#host.frames.surface.releaseScratches();
    this.#hasRested = this.#layers.length > 0;
  }

  paintAfresh(picture: Picture<SceneDrawing>): void {
    const { surface } = this.#host.frames;
    const twins = this.#layers.map((layer) => layer.createTwin());
    try {
      for (const twin of twins) {
        twin.follow();
        twin.prepare();
        twin.ring.allocate(() => {});
      }
      surface.paintPart(compose(this.#host, twins, picture, areaOf([boxToRect(surface.bounds)])).job);
    } finally {
      for (const { ring } of twins) ring.release();
    }
  }
}

/** Whether a change only shows a layer otherwise, and leaves its pixels as they are. */
function movesWith({ run: { carrier } }: Layer, node: SceneNode, change: Change): boolean {
  if (change === MOVED && carrier.formation?.has(node)) return true;
  const isOwnScroll = change === SCROLLED && carrier.node === node && carrier.part === 'subtree';
  return carrier.motion !== 0 && (change & ~MOTION) === 0 && isWithin(carrier.node, node) && !isOwnScroll;
}

/** Whether a layer can take a change in. A node that has come in between those of a formation does not move with them. */
function isRedrawable(run: Run, span: Span, node: SceneNode, change: Change): boolean {
  const { carrier } = run;
  if (carrier.formation) return !!carrier.formation.stepAheadOf(node);
  return spanEncloses(run, span) && (carrier.node !== node || change === REDRAWN);
}
