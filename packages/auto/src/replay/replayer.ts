import { type DisplayItem, isPortable, Player, type Recorder, segmentsIn } from '@touchup/ink/internal';
import {
  type Context,
  costOfCopy,
  costOfRecording,
  findStalePixels,
  globalOf,
  OVERHEADS,
  type Picture,
  pricesOf,
  reusedBox,
  type Surface,
  type Work,
} from '@touchup/paint/internal';
import { DamageTracker } from '@touchup/region';
import { boxArea, boxToRect, Region } from '@touchup/region/internal';
import { Checkpoint } from '../checkpoint/checkpoint.ts';
import { DisplayListBuilder } from '../display-list/builder.ts';
import { DamageFinder } from '../display-list/damage-finder.ts';
import { DisplayList } from '../display-list/display-list.ts';
import { areEqual, hashOf } from '../display-list/equal.ts';
import type { ItemBounds } from '../display-list/item-bounds.ts';
import { matchItems } from '../display-list/match.ts';
import { PanFinder } from '../pan/pan-finder.ts';
import { REASONS } from '../policy/reasons.ts';
import type { FrameCosts } from '../policy/verdict.ts';
import { page } from '../resources/page.ts';
import { resourceOf } from '../resources/resource.ts';
import { isOutdated } from '../resources/resource-tracker.ts';
import { replayLineHistory } from './line-history.ts';
import { type Outcome, paintedInFull } from './outcome.ts';

/** A pan is looked for if more than this share of a frame's calls do not simply repeat the last frame's. */
const PAN_SHARE = 0.3;

/** Brings the canvas from the display list that it shows to the one that has been recorded. It needs native methods. */
export class Replayer {
  readonly builder: DisplayListBuilder;
  shown = new DisplayList();
  readonly #surface: Surface;
  readonly #recorder: Recorder;
  readonly #bounds: ItemBounds;
  readonly #damage: DamageFinder;
  readonly #pans: PanFinder;
  #size: string;
  /** Since the last full one. Equal frames count. */
  #framesInPart = 0;

  constructor(surface: Surface, recorder: Recorder, bounds: ItemBounds) {
    this.builder = new DisplayListBuilder(surface.canvas);
    this.#surface = surface;
    this.#size = sizeOf(surface);
    this.#recorder = recorder;
    this.#bounds = bounds;
    const checkpoint = new Checkpoint(surface);
    surface.cache = checkpoint;
    this.#damage = new DamageFinder(surface, bounds, checkpoint);
    this.#pans = new PanFinder(surface, bounds, this.#damage);
    this.#restartCounts();
  }

  /** Whether the recorded list would be compared with the one that is shown. */
  get canCompare(): boolean {
    const [{ list }, shown] = [this.builder, this.shown];
    return (
      list.describesCanvas &&
      shown.describesCanvas &&
      !shown.isOfOlderPage &&
      shown.background === list.background
    );
  }

  replay(): Outcome {
    const { list } = this.builder;
    list.paintedAt = ++page.paintCount;
    list.sources.notePainting();
    try {
      const outcome = list.describesCanvas ? this.#paintAfterClear(list) : this.#paintOnTop(list);
      list.cost = this.#bounds.costOf(list);
      this.#framesInPart = outcome.plan.full ? 0 : this.#framesInPart + 1;
      return outcome;
    } catch (error) {
      list.describesCanvas = false;
      throw error;
    } finally {
      this.shown = list;
      this.builder.next();
    }
  }

  /** The costs of the list that has just been replayed. */
  takeCosts(): FrameCosts {
    const { items, opNumbers, cost, replayedCost } = this.shown;
    const { states, resolver } = this.#recorder;
    const costs = {
      plain: cost + states.saves * pricesOf(this.#surface.rasteriser).save,
      recording: costOfRecording(items.length + states.saves, segmentsIn(opNumbers)),
      extras: resolver.overhead.spent,
      replay: replayedCost,
    };
    this.#restartCounts();
    return costs;
  }

  /** What the canvas shows is no longer known. */
  invalidate(): void {
    this.shown.describesCanvas = false;
  }

  bitmapReplaced(): void {
    this.#size = sizeOf(this.#surface);
    this.invalidate();
    this.#surface.reset();
  }

  /** Paints the list that is shown once more, in full. Undefined if that cannot be done. */
  settle(): Outcome | undefined {
    const surface = this.#surface;
    if (!this.shown.describesCanvas || this.#size !== sizeOf(surface)) return undefined;
    const { picture, preserved } = this.#repeatable();
    const resource = resourceOf(surface.canvas);
    const repaint = (): void => {
      if (preserved.isEmpty) replayLineHistory(surface.ctx, this.shown.items, this.#framesInPart - 1);
      surface.repaint(picture, [...preserved]);
      surface.endBatch();
    };
    try {
      resource.changingOnly([], repaint);
    } catch {
      // It may have got as far as the clear.
      this.invalidate();
      return undefined;
    }
    resource.settlings++;
    this.#framesInPart = 0;
    return paintedInFull(surface, REASONS.settling);
  }

  verify(tolerance: number | undefined): Region {
    if (this.shown.describesCanvas && this.#surface.updateRasteriser()) this.invalidate();
    if (!this.shown.describesCanvas) return Region.empty;
    const { picture, preserved } = this.#repeatable();
    return findStalePixels(this.#surface, picture, { tolerance, ignored: preserved });
  }

  /** The shown items that would still look as they did, and the pixels of the others, which have to stay as they are. */
  #repeatable(): { picture: Picture<DisplayItem>; preserved: Region } {
    const { shown } = this;
    const outdated = new Set(shown.sources.outdatedItems());
    const current: DisplayItem[] = [];
    const preserved = new DamageTracker();
    for (const item of shown.items) {
      const mayHaveNewStyle = shown.isOfOlderPage && !isPortable(item);
      if (mayHaveNewStyle || outdated.has(item) || isOutdated(item, shown.paintedAt))
        preserved.addBox(this.#bounds.boundsOf(item, shown));
      else current.push(item);
    }
    // It takes no notice of the items' bounds, so that a fault in those shows.
    return { picture: shown.unculled(current), preserved: preserved.take() };
  }

  #paintAfterClear(list: DisplayList): Outcome {
    const surface = this.#surface;
    if (this.#size !== sizeOf(surface)) this.bitmapReplaced();
    try {
      const compares = this.canCompare && !surface.updateRasteriser();
      this.#bounds.begin();
      if (!compares) return { ...this.#paintInFull(list, REASONS.firstFrame), isWarmUp: true };
      const isWarmUp = !this.shown.isMeasured;
      const work = this.#compare(list);
      if (!work) return this.#paintInFull(list, REASONS.largeChange);
      // Only now can the surface tell how the list that it shows was rasterised.
      if (isWarmUp) surface.updateRasterisation(this.shown);
      return { ...this.#paintDamage(list, work), isWarmUp };
    } catch (error) {
      // Whatever has failed, the app's calls still reach the canvas.
      list.describesCanvas = false;
      surface.repaint(list.unculled());
      return paintedInFull(surface, REASONS.failed(error));
    }
  }

  /** Undefined if too many items have come, gone, changed or changed order for a partial frame to pay. */
  #compare(list: DisplayList): Omit<Work, 'pixelRatio'> | undefined {
    const { builder, shown } = this;
    const panned = this.#findPan(list);
    builder.expectsPan = !!panned;
    if (panned) return panned;
    const matches = matchItems(shown.items, list.items, areEqual, hashOf, Int32Array.from(builder.matches));
    if (this.#damage.isHopeless(list, matches)) return undefined;
    this.#pans.keepShapes(matches);
    return { damage: this.#damage.inPlace(shown, list, matches) };
  }

  #findPan(list: DisplayList): Omit<Work, 'pixelRatio'> | undefined {
    const { length } = list.items;
    const cost = length * OVERHEADS.pannedCall;
    const mayPay = this.shown.cost > cost + costOfRecording(length, segmentsIn(list.opNumbers));
    if (!this.#surface.settler.isOn || this.builder.copies <= length * PAN_SHARE || !mayPay) return undefined;
    this.#recorder.resolver.overhead.spent += cost;
    return this.#pans.compare(this.shown, list);
  }

  #paintDamage(list: DisplayList, { damage, scrolls = [] }: Omit<Work, 'pixelRatio'>): Outcome {
    const surface = this.#surface;
    const resource = resourceOf(surface.canvas);
    if (damage.isEmpty) {
      resource.changingOnly([], () => touch(surface.ctx));
      return { damage, plan: { full: false, passes: [] } };
    }
    const work = { damage, scrolls, pixelRatio: globalOf(surface.canvas).devicePixelRatio || 1 };
    const plan = surface.plan(list, work);
    const paint = (): void => surface.paint(list, plan, work);
    // Whoever draws this canvas as an image is told which part of it changes.
    const changed = [...scrolls.map(({ viewport }) => boxToRect(viewport)), ...plan.passes.flat()];
    if (plan.full) paint();
    else resource.changingOnly(changed, paint);
    // Painting may have turned the plan into a full one.
    if (plan.full) {
      resource.willChange();
      return { damage, plan, reason: plan.failure ? REASONS.failed(plan.failure) : REASONS.largeChange };
    }
    const prices = pricesOf(surface.rasteriser);
    for (const scroll of scrolls) list.replayedCost += costOfCopy(prices, boxArea(reusedBox(scroll)));
    for (const { width, height } of plan.passes.flat())
      list.replayedCost += costOfCopy(prices, width * height);
    return { damage, plan };
  }

  #paintInFull(list: DisplayList, reason: string): Outcome {
    // An image may get another size, so measuring it cannot be put off.
    for (const item of list.images) this.#bounds.measure(item);
    this.#surface.cache?.drop();
    this.#surface.repaint(list.unculled());
    return paintedInFull(this.#surface, reason);
  }

  #paintOnTop(list: DisplayList): Outcome {
    Player.play(this.#surface.ctx, list.items);
    this.#surface.cache?.drop();
    this.#surface.rasteriser.painted();
    return { ...paintedInFull(this.#surface, REASONS.noClear), isWarmUp: this.shown.items.length === 0 };
  }

  /** Until the next frame ends, questions to the browser may cost about as much as the last one cost. */
  #restartCounts(): void {
    const { states, resolver } = this.#recorder;
    states.saves = resolver.overhead.spent = 0;
    resolver.overhead.limit = OVERHEADS.coldFrame + this.shown.cost;
  }
}

/** Paints nothing. A stream that captures a canvas gets a frame only when it is drawn on, and any canvas may have one. */
function touch(ctx: Context): void {
  ctx.save();
  ctx.fillStyle = '#0000';
  ctx.fillRect(0, 0, 1, 1);
  ctx.restore();
}

const sizeOf = ({ canvas }: Surface): string => `${canvas.width}×${canvas.height}`;
