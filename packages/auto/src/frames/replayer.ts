import { type Entry, InkGauge, type Recorder } from '@touchup/ink/internal';
import { findStalePixels, fullPlan, globalOf, type Plan, type Surface } from '@touchup/paint/internal';
import { boxToRect, Region } from '@touchup/region/internal';
import { REASONS } from '../governor.ts';
import { findDamage } from './compare.ts';
import { Frame } from './frame.ts';

/** What became of a frame. */
export interface Outcome {
  damage: Region;
  plan: Plan;
  /** Why nothing was saved, if so. */
  reason?: string;
}

export function paintedInFull({ bounds }: Surface, reason: string): Outcome {
  return { damage: Region.fromRect(boxToRect(bounds)), plan: fullPlan(bounds.right, bounds.bottom), reason };
}

/** Brings the canvas from the frame that it shows to the one that has been recorded. It needs native methods. */
export class Replayer {
  /** The frame that is being recorded. */
  next = new Frame();
  #shown = new Frame();
  /** False once the app has used a member that may hold state unknown to the recorder. */
  #mayBePortable = true;
  #size = '';
  readonly #surface: Surface;
  readonly #gauge: InkGauge;

  constructor(surface: Surface, { parser }: Recorder) {
    this.#surface = surface;
    this.#gauge = new InkGauge(parser);
  }

  replay(): Outcome {
    const [frame, shown] = [this.next, this.#shown];
    try {
      return frame.isWhole ? this.#paintDifference(frame, shown) : this.#paintOnTop(frame);
    } catch (error) {
      frame.isWhole = false;
      throw error;
    } finally {
      this.#shown = frame;
      this.next = shown;
      shown.reopen();
    }
  }

  /** What the canvas shows is no longer known. */
  invalidate(): void {
    this.#shown.isWhole = false;
  }

  bitmapReplaced(): void {
    this.#size = sizeOf(this.#surface);
    this.invalidate();
    this.#surface.reset();
  }

  paintOnlyInPlace(): void {
    this.#mayBePortable = false;
    this.invalidate();
  }

  /** Lets go of both frames, and of all that they draw with. */
  forget(): void {
    this.next = new Frame();
    this.#shown = new Frame();
    this.#surface.checkpoint.drop();
  }

  /** Leaves out the ink of entries that would no longer look as they did. */
  verify(tolerance: number | undefined, isOutdated: (entry: Entry) => boolean): Region {
    if (this.#surface.hasMoved()) this.invalidate();
    if (!this.#shown.isWhole) return Region.empty;
    const { picture, unknowable } = this.#shown.without(isOutdated);
    return findStalePixels(this.#surface, picture, tolerance).subtract(unknowable);
  }

  #paintDifference(frame: Frame, shown: Frame): Outcome {
    const surface = this.#surface;
    if (this.#size !== sizeOf(surface)) this.bitmapReplaced();
    const isComparable = !surface.hasMoved() && shown.isWhole && shown.background === frame.background;
    const damage = findDamage(
      isComparable ? shown : undefined,
      frame,
      surface,
      this.#gauge,
      this.#mayBePortable,
    );
    const work = { damage, pixelRatio: globalOf(surface.canvas).devicePixelRatio || 1 };
    if (damage.isEmpty) return { damage, plan: { full: false, passes: [] } };
    const plan = surface.paint(frame, surface.plan(frame, work), work);
    if (!plan.full) return { damage, plan };
    return { damage, plan, reason: shown.isWhole ? REASONS.largeChange : REASONS.firstFrame };
  }

  #paintOnTop(frame: Frame): Outcome {
    frame.drawAll(this.#surface.ctx);
    this.#surface.checkpoint.drop();
    this.#surface.rasteriser.painted();
    return paintedInFull(this.#surface, REASONS.noClear);
  }
}

const sizeOf = ({ canvas }: Surface): string => `${canvas.width}×${canvas.height}`;
