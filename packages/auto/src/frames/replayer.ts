import { type Entry, InkGauge, isPortable, Player, type Recorder } from '@touchup/ink/internal';
import {
  type Context,
  findStalePixels,
  fullPlan,
  globalOf,
  type Picture,
  type Plan,
  type Surface,
  type Work,
} from '@touchup/paint/internal';
import { DamageTracker } from '@touchup/region';
import { boxToRect, Region } from '@touchup/region/internal';
import { REASONS } from '../governor.ts';
import { isOutdated } from '../subjects.ts';
import { page, watchOf } from '../watching/watch.ts';
import { Comparer } from './compare.ts';
import { Frame } from './frame.ts';
import { Keeper } from './keeper.ts';
import { rehearse } from './rehearsal.ts';
import { Surveyor } from './surveyor.ts';

/** What became of a frame. */
export interface Outcome {
  damage: Region;
  plan: Plan;
  /** Why nothing was saved, if so. */
  reason?: string;
  /** Whether all its entries had to be measured, which the frames after it gain from. */
  isInvestment?: boolean;
  /** Whether so many of its entries were new that it was not even measured. */
  isHopeless?: boolean;
}

export function paintedInFull({ bounds }: Surface, reason: string): Outcome {
  return { damage: Region.fromRect(boxToRect(bounds)), plan: fullPlan(bounds.right, bounds.bottom), reason };
}

/** Brings the canvas from the frame that it shows to the one that has been recorded. It needs native methods. */
export class Replayer {
  /** The frame that is being recorded. */
  next = new Frame(null);
  shown = new Frame(null);
  #keeper = new Keeper();
  #size = '';
  /** Since the last full one. Equal frames count. */
  #framesInPart = 0;
  readonly #surface: Surface;
  readonly #surveyor: Surveyor;
  readonly #comparer: Comparer;

  constructor(surface: Surface, { parser }: Recorder) {
    this.#surface = surface;
    this.#surveyor = new Surveyor(surface, new InkGauge(parser));
    this.#comparer = new Comparer(surface, this.#surveyor);
  }

  /** Whether the next frame would be compared with the one that is shown. */
  get canCompare(): boolean {
    const { next, shown } = this;
    return next.isWhole && shown.isWhole && !shown.isOfOlderPage && shown.background === next.background;
  }

  /** The calls so far are covered up by this colour, or by none. */
  begin(background: string | undefined | null): void {
    this.next = new Frame(background);
    this.#keeper.expect(this.shown.entries, this.shown.isPan);
  }

  add(draft: Entry): void {
    this.next.add(this.#keeper.keep(draft));
  }

  replay(): Outcome {
    const [frame, shown] = [this.next, this.shown];
    frame.novelties = this.#keeper.copies;
    frame.paintedAt = ++page.time;
    frame.sources.notePainting();
    try {
      const outcome = frame.isWhole ? this.#paintWhole(frame, shown) : this.#paintOnTop(frame);
      this.#framesInPart = outcome.plan.full ? 0 : this.#framesInPart + 1;
      return outcome;
    } catch (error) {
      frame.isWhole = false;
      throw error;
    } finally {
      this.shown = frame;
      this.begin(null);
    }
  }

  /** What the canvas shows is no longer known. */
  invalidate(): void {
    this.shown.isWhole = false;
  }

  pageChanged(): void {
    this.shown.isOfOlderPage = true;
  }

  bitmapReplaced(): void {
    this.#size = sizeOf(this.#surface);
    this.invalidate();
    this.#surface.reset();
  }

  paintOnlyInPlace(): void {
    this.#surveyor.mayBePortable = false;
  }

  /** Lets go of both frames, of all that they draw with, and of the surface's bitmaps. */
  forget(): void {
    this.next = new Frame(null);
    this.shown = new Frame(null);
    this.#keeper = new Keeper();
    this.#surface.reset();
  }

  /** Paints the frame that is shown once more, in full. Undefined if that cannot be done. */
  settle(): Outcome | undefined {
    const surface = this.#surface;
    if (!this.shown.isWhole || this.#size !== sizeOf(surface)) return undefined;
    const { picture, spared } = this.#repeatable();
    const watch = watchOf(surface.canvas);
    try {
      watch.changingOnly([], () => {
        if (spared.isEmpty) rehearse(surface.ctx, this.shown.entries, this.#framesInPart - 1);
        surface.repaint(picture, [...spared]);
        surface.endBatch();
      });
    } catch {
      return undefined;
    }
    watch.settlings++;
    this.#framesInPart = 0;
    return paintedInFull(surface, REASONS.settling);
  }

  verify(tolerance: number | undefined): Region {
    if (this.shown.isWhole && this.#surface.hasMoved()) this.invalidate();
    if (!this.shown.isWhole) return Region.empty;
    const { picture, spared } = this.#repeatable();
    return findStalePixels(this.#surface, picture, tolerance).subtract(spared);
  }

  /** The shown frame's entries that would still look as they did, and the ink of the others, which has to be spared. */
  #repeatable(): { picture: Picture<Entry>; spared: Region } {
    const { shown } = this;
    const behind = new Set(shown.sources.behind());
    const current: Entry[] = [];
    const spared = new DamageTracker();
    for (const entry of shown.entries) {
      const mayHaveNewStyle = shown.isOfOlderPage && !isPortable(entry);
      if (mayHaveNewStyle || behind.has(entry) || isOutdated(entry, shown.paintedAt))
        spared.addBox(this.#surveyor.inkOf(entry, shown));
      else current.push(entry);
    }
    // It takes no notice of the entries' ink, so that a fault in that shows.
    return { picture: shown.asIs(current), spared: spared.take() };
  }

  #paintWhole(frame: Frame, shown: Frame): Outcome {
    if (this.#size !== sizeOf(this.#surface)) this.bitmapReplaced();
    this.#surveyor.begin();
    try {
      frame.isExcused = this.canCompare && this.#surface.hasMoved();
      if (!this.canCompare || frame.isExcused) return this.#paintPlainly(frame, REASONS.firstFrame);
      const outcome = this.#paintDifference(frame, shown);
      return outcome ?? { ...this.#paintPlainly(frame, REASONS.largeChange), isHopeless: true };
    } catch (error) {
      // Whatever has failed, the app's calls still reach the canvas.
      frame.isWhole = false;
      this.#surface.repaint(frame.asIs());
      return paintedInFull(this.#surface, REASONS.failed(error));
    }
  }

  #paintDifference(frame: Frame, shown: Frame): Outcome | undefined {
    const surface = this.#surface;
    const isInvestment = !shown.isMeasured;
    const difference = this.#comparer.compare(shown, frame);
    if (!difference) return undefined;
    const { damage } = difference;
    // Only now can the surface tell how the frame that it shows was rasterised.
    if (isInvestment) surface.rasterisesOtherwise(shown);
    if (damage.isEmpty) {
      watchOf(surface.canvas).changingOnly([], () => touch(surface.ctx));
      return { damage, plan: { full: false, passes: [] }, isInvestment };
    }
    const work = { ...difference, pixelRatio: globalOf(surface.canvas).devicePixelRatio || 1 };
    const plan = this.#carryOut(surface.plan(frame, work), frame, work);
    const reason = plan.failure ? REASONS.failed(plan.failure) : plan.full ? REASONS.largeChange : undefined;
    return { damage, plan, reason, isInvestment };
  }

  /** Whoever draws this canvas as an image is told which part of it changes. */
  #carryOut(plan: Plan, frame: Frame, work: Work): Plan {
    const paint = (): Plan => this.#surface.paint(frame, plan, work);
    if (plan.full) return paint();
    const watch = watchOf(this.#surface.canvas);
    const moved = (work.scrolls ?? []).map(({ viewport }) => boxToRect(viewport));
    const done = watch.changingOnly([...moved, ...plan.passes.flat()], paint);
    if (done.full) watch.willChange();
    return done;
  }

  #paintPlainly(frame: Frame, reason: string): Outcome {
    this.#surveyor.skim(frame);
    this.#surface.checkpoint.drop();
    this.#surface.repaint(frame.asIs());
    return paintedInFull(this.#surface, reason);
  }

  #paintOnTop(frame: Frame): Outcome {
    Player.play(this.#surface.ctx, frame.entries);
    this.#surface.checkpoint.drop();
    this.#surface.rasteriser.painted();
    return paintedInFull(this.#surface, REASONS.noClear);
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
