import { type Context, SOFTWARE_PRICES } from '@touchup/paint/internal';
import { type Box, boxArea, EVERYWHERE, emptyBox, extendBox, intersectBoxes } from '@touchup/region/internal';
import { ItemMeasurer, isPortable, isVoid } from './bounds/item-measurer.ts';
import { ContextInterceptor } from './recording/context-interceptor.ts';
import type { DisplayItem } from './recording/display-item.ts';
import { OpBuffer } from './recording/op-buffer.ts';
import { Recorder } from './recording/recorder.ts';
import type { ImageRef, RecorderClient } from './recording/recorder-client.ts';
import { hasShadow } from './recording/state.ts';
import { StateUsage } from './recording/state-usage.ts';

/** This many unseen paths change how Chromium anti-aliases all that follows them, so they reach everywhere. */
const UNSEEN_PATHS = 6;
/** No more of a drawing is taken to be in sight at once. */
const SCREEN_PIXELS = 1920 * 1080;

export interface Measurement {
  /** In device pixels. `EVERYWHERE` if the reach of something cannot be known, and void if nothing is drawn. */
  ink: Box;
  /** How far anti-aliasing may go past `ink`. */
  margin: number;
  /** How much of the ink's reach does not scale with the transform, in device pixels. */
  bleed: number;
  isPortable: boolean;
  /** In software raster. */
  cost: number;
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
export class DrawMeasurer implements RecorderClient {
  readonly mayRound = true;
  readonly #usage = new StateUsage();
  readonly #recorder: Recorder;
  readonly #interceptor: ContextInterceptor;
  readonly #standIn: Context;
  readonly #measurer: ItemMeasurer;
  readonly #buffer = new OpBuffer();
  #items: DisplayItem[] = [];
  #isFresh = false;
  #isUnknown = false;

  /** Whenever it measures, `ctx` is in its default state. */
  constructor(ctx: Context) {
    this.#recorder = new Recorder(ctx, this);
    this.#interceptor = ContextInterceptor.of(ctx);
    const giveUp = (): Context => {
      this.#isUnknown = true;
      return this.#recorder.resolver.spare;
    };
    this.#standIn = this.#interceptor.standIn({
      recorder: this.#recorder,
      isRecording: true,
      usage: this.#usage,
      giveUp,
      willRead: giveUp,
    });
    this.#measurer = new ItemMeasurer(this.#recorder.resolver);
  }

  /** Begins a run of measurements, before which the page and any path may have changed. */
  begin(): void {
    this.#interceptor.refresh(this.#recorder.ctx);
    this.#measurer.forgetPaths();
    this.#isFresh = false;
  }

  /** Drops all that the browser has said. */
  forget(): void {
    this.#recorder.resolver.forget();
  }

  measure(draw: (ctx: Context) => void, scale: number): Measurement {
    const recorder = this.#recorder;
    recorder.states.reset();
    recorder.beginPath();
    if (scale !== 1) recorder.scale(scale, scale);
    this.#usage.begin();
    this.#isUnknown = false;
    this.#buffer.length = 0;
    this.#items = [];
    draw(this.#standIn);
    return this.#addUp();
  }

  /** Only now, when every path has all its segments. */
  #addUp(): Measurement {
    const measurer = this.#measurer;
    const { replacesTransform, readsTransform, styleKey } = this.#usage;
    const sum: Measurement = {
      ink: emptyBox(),
      margin: 0,
      bleed: 0,
      cost: 0,
      multisamples: false,
      hasPattern: false,
      isPortable: true,
      isAbsolute: replacesTransform,
      readsTransform,
      styleKey,
    };
    for (const item of this.#items) {
      if (this.#isUnknown) break;
      let ink = measurer.inkOf(item);
      this.#isUnknown = ink === EVERYWHERE;
      if (item.clip) {
        const clip = measurer.clipBounds(item.clip);
        // At another scale, a shadow may fall anywhere within the clip.
        const isSpread = hasShadow(item.effects) || item.effects.filter !== 'none';
        ink = isSpread && clip.left > -Infinity ? clip : intersectBoxes(ink, clip);
        sum.bleed = Math.max(sum.bleed, 1);
      }
      if (!isVoid(ink)) extendBox(sum.ink, ink);
      const pixels = isVoid(ink) || this.#isUnknown ? 0 : Math.min(boxArea(ink), SCREEN_PIXELS);
      sum.cost += measurer.costOf(item, pixels, SOFTWARE_PRICES);
      sum.multisamples ||= measurer.multisamples;
      sum.hasPattern ||= item.paint?.kind === 'pattern';
      sum.margin = Math.max(sum.margin, measurer.margin);
      sum.bleed = Math.max(sum.bleed, measurer.bleed);
      sum.isPortable &&= isPortable(item);
    }
    if (this.#isUnknown)
      return {
        ...sum,
        ink: EVERYWHERE,
        isPortable: false,
        styleKey: -1,
        cost: sum.cost + SOFTWARE_PRICES.path,
      };
    return sum.cost === 0 && this.#items.length >= UNSEEN_PATHS ? { ...sum, ink: EVERYWHERE } : sum;
  }

  syncWithPage(): void {
    if (!this.#isFresh) this.#recorder.resolver.refresh();
    this.#isFresh = true;
  }

  recorded(draft: DisplayItem): void {
    if (typeof draft.content === 'string') this.syncWithPage();
    this.#items.push(draft.clone().moveTo(this.#buffer));
  }

  resolveImage(image: CanvasImageSource): ImageRef | undefined {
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
