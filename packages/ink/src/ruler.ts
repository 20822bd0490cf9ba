import type { Context } from '@touchup/paint/internal';
import { type Box, EVERYWHERE, emptyBox, extendBox, intersectBoxes } from '@touchup/region/internal';
import { InkGauge, isPortable, isVoid } from './bounds/ink.ts';
import { Conduct } from './recording/conduct.ts';
import type { Entry } from './recording/entry.ts';
import { Face } from './recording/face.ts';
import type { Admission, Host } from './recording/host.ts';
import { Recorder } from './recording/recorder.ts';
import { hasShadow } from './recording/state.ts';
import { Tape } from './recording/tape.ts';

/** This many unseen paths change how Chromium anti-aliases all that follows them, so they reach everywhere. */
const SETTLING_PATHS = 6;

export interface Measurement {
  /** In device pixels. `EVERYWHERE` if the reach of something cannot be known, and void if nothing is drawn. */
  ink: Box;
  /** How far anti-aliasing may go past `ink`. */
  margin: number;
  /** How much of the ink's reach does not scale with the transform, in device pixels. */
  bleed: number;
  isPortable: boolean;
  weight: number;
  multisamples: boolean;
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

/** Measures drawing code without rasterising it. The code gets a stand-in that answers as `ctx` would. */
export class Ruler implements Host {
  readonly mayRound = true;
  readonly #conduct = new Conduct();
  readonly #recorder: Recorder;
  readonly #face: Face;
  readonly #standIn: Context;
  readonly #gauge: InkGauge;
  readonly #tape = new Tape();
  #entries: Entry[] = [];
  #isFresh = false;
  #isUnknown = false;

  /** Whenever it measures, `ctx` is in its default state. */
  constructor(ctx: Context) {
    this.#recorder = new Recorder(ctx, this);
    this.#face = Face.of(ctx);
    const giveUp = (): Context => {
      this.#isUnknown = true;
      return this.#recorder.parser.spare;
    };
    this.#standIn = this.#face.standIn({
      recorder: this.#recorder,
      isRecording: true,
      conduct: this.#conduct,
      giveUp,
      willRead: giveUp,
    });
    this.#gauge = new InkGauge(this.#recorder.parser);
  }

  /** Begins a run of measurements, before which the page and any path may have changed. */
  begin(): void {
    this.#face.refresh(this.#recorder.ctx);
    this.#gauge.forgetPaths();
    this.#isFresh = false;
  }

  /** Drops all that the browser has said. */
  forget(): void {
    this.#recorder.parser.forget();
  }

  measure(draw: (ctx: Context) => void, scale: number): Measurement {
    const recorder = this.#recorder;
    recorder.geometry.reset();
    recorder.beginPath();
    if (scale !== 1) recorder.scale(scale, scale);
    this.#conduct.begin();
    this.#isUnknown = false;
    this.#tape.length = 0;
    this.#entries = [];
    draw(this.#standIn);
    return this.#addUp();
  }

  /** Only now, when every path has all its segments. */
  #addUp(): Measurement {
    const gauge = this.#gauge;
    const { replacesTransform, readsTransform, styleKey } = this.#conduct;
    const sum: Measurement = {
      ink: emptyBox(),
      margin: 0,
      bleed: 0,
      weight: 0,
      multisamples: false,
      hasPattern: false,
      isPortable: true,
      isAbsolute: replacesTransform,
      readsTransform,
      styleKey,
    };
    for (const entry of this.#entries) {
      if (this.#isUnknown) break;
      let ink = gauge.inkOf(entry);
      this.#isUnknown = ink === EVERYWHERE;
      if (entry.clip) {
        const clip = gauge.clipBounds(entry.clip);
        // At another scale, a shadow may fall anywhere within the clip.
        const isSpread = hasShadow(entry.effects) || entry.effects.filter !== 'none';
        ink = isSpread && clip.left > -Infinity ? clip : intersectBoxes(ink, clip);
        sum.bleed = Math.max(sum.bleed, 1);
      }
      if (!isVoid(ink)) extendBox(sum.ink, ink);
      sum.weight += gauge.weight;
      sum.multisamples ||= gauge.multisamples;
      sum.hasPattern ||= entry.paint?.kind === 'pattern';
      sum.margin = Math.max(sum.margin, gauge.margin);
      sum.bleed = Math.max(sum.bleed, gauge.bleed);
      sum.isPortable &&= isPortable(entry);
    }
    if (this.#isUnknown)
      return { ...sum, ink: EVERYWHERE, isPortable: false, styleKey: -1, weight: sum.weight + 1 };
    return sum.weight === 0 && this.#entries.length >= SETTLING_PATHS ? { ...sum, ink: EVERYWHERE } : sum;
  }

  wake(): void {
    if (!this.#isFresh) this.#recorder.parser.refresh();
    this.#isFresh = true;
  }

  recorded(draft: Entry): void {
    if (typeof draft.subject === 'string') this.wake();
    this.#entries.push(draft.twin().moveTo(this.#tape));
  }

  startsAfresh(): boolean {
    return false;
  }

  admit(image: CanvasImageSource): Admission | undefined {
    return typeof image === 'object' && image ? { image, id: image } : undefined;
  }

  describePath(path: Path2D): unknown {
    return path;
  }

  hasRoomAt(): boolean {
    return true;
  }

  restoreBeyond(): void {}

  reset(): void {
    this.#isUnknown = true;
  }

  /** Only the stand-in is recorded. */
  natively<T>(work: () => T): T {
    return work();
  }
}
