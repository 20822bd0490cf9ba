import {
  ContextInterceptor,
  type DisplayItem,
  type ImageRef,
  ItemMeasurer,
  type OpBuffer,
  Recorder,
  type RecorderClient,
} from '@touchup/ink/internal';
import type { Surface } from '@touchup/paint/internal';
import { TRANSPARENT } from '../display-list/clearing.ts';
import { ItemBounds } from '../display-list/item-bounds.ts';
import { REASONS } from '../policy/reasons.ts';
import type { Outcome } from '../replay/outcome.ts';
import { Replayer } from '../replay/replayer.ts';
import { page } from '../resources/page.ts';
import { PendingCalls } from '../resources/pending-calls.ts';
import { ResourceTracker } from '../resources/resource-tracker.ts';
import type { NativeStack } from './native-stack.ts';
import { NativeState } from './native-state.ts';

/** Past either of these in one frame, calls pass through. The numbers are those of paths and transforms. */
const MAX_CALLS = 200_000;
const MAX_NUMBERS = 4_000_000;

/** What a session asks of its accelerator. */
export interface SessionClient {
  readonly stack: NativeStack;
  isRecording(): boolean;
  /** Counts a painting call. */
  called(): void;
  /** Stops recording if the real context turns out to have a clip. Returns whether it still records. */
  ruleOutClip(): boolean;
  natively<T>(work: () => T): T;
  /** Schedules the end of the frame, for when the app's code has run. */
  queueFlush(): void;
  /** Paints the pending calls now, as something that they draw with is about to change. */
  paint(): void;
  passThrough(reason: string): void;
}

/** All that a canvas needs to be recorded. The recorder's items go into the next display list, and wait there. */
export class RecordingSession implements RecorderClient {
  readonly mayRound = false;
  readonly recorder: Recorder;
  readonly resources: ResourceTracker;
  readonly native: NativeState;
  readonly bounds: ItemBounds;
  replayer: Replayer;
  readonly #surface: Surface;
  readonly #interceptor: ContextInterceptor;
  readonly #client: SessionClient;
  #pending: PendingCalls | undefined;
  /** The page's epoch as of the last look at it, or -1 if it is time for another. */
  #syncedEpoch = -1;
  #visibility = page.visibility;

  constructor(surface: Surface, client: SessionClient) {
    this.#surface = surface;
    this.#interceptor = ContextInterceptor.of(surface.ctx);
    this.#client = client;
    this.recorder = new Recorder(surface.ctx, this);
    this.bounds = new ItemBounds(surface, new ItemMeasurer(this.recorder.resolver));
    this.replayer = new Replayer(surface, this.recorder, this.bounds);
    this.resources = new ResourceTracker(this.recorder, surface);
    this.native = new NativeState(this.recorder);
  }

  get hasPendingCalls(): boolean {
    return this.#pending !== undefined;
  }

  /** Paints the calls that are pending. It needs native methods. */
  replay(): Outcome {
    this.#pending?.close();
    this.#pending = undefined;
    this.resources.release(this.replayer.builder.list.images);
    return this.replayer.replay();
  }

  /** Recording has stopped. Lets go of both display lists, of all that they draw with, and of the surface's bitmaps. */
  suspend(): void {
    this.replayer = new Replayer(this.#surface, this.recorder, this.bounds);
    this.resources.mayBeTainted = true;
    this.#surface.reset();
  }

  /** The page may change before the next call. */
  markPageStale(): void {
    this.#syncedEpoch = -1;
  }

  // What the recorder asks.

  syncWithPage(): void {
    if (this.#syncedEpoch === page.epoch) return;
    this.#syncedEpoch = page.epoch;
    this.#client.queueFlush();
    const { ctx, resolver } = this.recorder;
    if (resolver.refresh() || this.#visibility !== page.visibility) this.replayer.shown.isOfOlderPage = true;
    this.#visibility = page.visibility;
    this.#interceptor.refresh(ctx);
  }

  recorded(draft: DisplayItem): void {
    const mayWait = this.resources.track(draft, this.#called());
    const { builder } = this.replayer;
    builder.add(draft);
    if (!mayWait) this.#client.passThrough(REASONS.unrecordable(draft.call));
    else if (builder.list.items.length > MAX_CALLS || builder.list.numbers > MAX_NUMBERS)
      this.#client.passThrough(REASONS.tooManyCalls);
  }

  resolveImage(image: CanvasImageSource): ImageRef | undefined {
    // An image may taint the canvas, and then it is too late to look.
    if (!this.#client.ruleOutClip()) return undefined;
    const resolved = this.resources.resolveImage(image);
    return this.#client.isRecording() ? resolved : undefined;
  }

  describePath(path: Path2D, buffer: OpBuffer): unknown {
    return this.resources.describePath(path, buffer);
  }

  hasRoomAt(depth: number): boolean {
    return this.#client.stack.hasRoomFor(depth);
  }

  restoreBeyond(): void {
    // It may end a clip that the calls so far were made under.
    if (!this.#client.ruleOutClip()) this.recorder.ctx.restore();
    else {
      this.native.restore();
      this.#client.stack.restore();
    }
  }

  reset(): void {
    if (this.native.reset()) this.replayer.invalidate();
    this.#client.stack.reset();
    this.#called();
    this.replayer.builder.restart(TRANSPARENT);
  }

  natively<T>(work: () => T): T {
    return this.#client.natively(work);
  }

  #called(): PendingCalls {
    this.syncWithPage();
    this.#client.called();
    this.#pending ??= new PendingCalls({
      paint: this.#client.paint,
      dependOn: (source, rects) => this.replayer.builder.list.sources.areNeeded(source, rects),
    });
    return this.#pending;
  }
}
