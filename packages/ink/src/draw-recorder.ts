import type { Context } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import { ContextInterceptor } from './recording/context-interceptor.ts';
import type { DisplayItem } from './recording/display-item.ts';
import { OpBuffer } from './recording/op-buffer.ts';
import { Recorder } from './recording/recorder.ts';
import type { ImageRef, RecorderClient } from './recording/recorder-client.ts';
import { StateUsage } from './recording/state-usage.ts';
import type { StyleResolver } from './recording/style-resolver.ts';

/** Runs drawing code without rasterising it. The code gets a stand-in that answers as `ctx` would. */
export class DrawRecorder implements RecorderClient {
  readonly mayRound = true;
  /** Of the last recording. */
  readonly usage = new StateUsage();
  /** Whether that has all that the code did. */
  isComplete = true;
  readonly #recorder: Recorder;
  readonly #interceptor: ContextInterceptor;
  readonly #standIn: Context;
  readonly #buffer = new OpBuffer();
  #items: DisplayItem[] = [];
  #isFresh = false;

  /** Whenever it records, `ctx` is in its default state. */
  constructor(ctx: Context) {
    this.#recorder = new Recorder(ctx, this);
    this.#interceptor = ContextInterceptor.of(ctx);
    const giveUp = (): Context => {
      this.isComplete = false;
      return this.resolver.spare;
    };
    this.#standIn = this.#interceptor.standIn({
      recorder: this.#recorder,
      isRecording: true,
      usage: this.usage,
      giveUp,
      willRead: giveUp,
    });
  }

  get resolver(): StyleResolver {
    return this.#recorder.resolver;
  }

  /** Begins a run of recordings, before which the page may have changed. */
  begin(): void {
    this.#interceptor.refresh(this.#recorder.ctx);
    this.#isFresh = false;
  }

  /** The painting calls that the code makes under a transform. They hold until the next recording. */
  record(draw: (ctx: Context) => void, { a, b, c, d, e, f }: Matrix): DisplayItem[] {
    const recorder = this.#recorder;
    recorder.states.reset();
    recorder.beginPath();
    if (b !== 0 || c !== 0 || e !== 0 || f !== 0) recorder.transform(a, b, c, d, e, f);
    else if (a !== 1 || d !== 1) recorder.scale(a, d);
    this.usage.begin();
    this.isComplete = true;
    this.#buffer.length = 0;
    this.#items = [];
    draw(this.#standIn);
    return this.#items;
  }

  // What the recorder asks.

  syncWithPage(): void {
    if (!this.#isFresh) this.resolver.refresh();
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
    this.isComplete = false;
  }

  /** Only the stand-in is recorded. */
  natively<T>(work: () => T): T {
    return work();
  }
}
