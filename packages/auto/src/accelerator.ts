/**
 * One accelerated canvas: record, compare, replay.
 *
 * While it records, the real context stays in its default state, and the app's state lives in the recorder. A call
 * that leaves nothing of the old picture starts a new frame. In a microtask, or before anyone reads the canvas, that
 * frame is compared with the one that is shown, and the entries that touch the difference are replayed.
 *
 * Where that cannot pay or cannot be safe, it steps aside: the real context gets the state, and calls pass through.
 */
import {
  type Admission,
  type Call,
  type Entry,
  type EntryList,
  Face,
  type Host,
  Player,
  Recorder,
  type Tape,
} from '@touchup/ink/internal';
import { type Context, listen, Surface } from '@touchup/paint/internal';
import type { Region } from '@touchup/region';
import { backgroundAfter } from './frames/clearing.ts';
import { type Outcome, paintedInFull, Replayer } from './frames/replayer.ts';
import { Governor, judge, REASONS } from './governor.ts';
import { NativeState } from './native-state.ts';
import { Subjects } from './subjects.ts';
import type { AutoFrameStats } from './types.ts';
import { Batch, type Owner, page, replaying } from './watching/watch.ts';

/** Past either of these in one frame, calls pass through. The numbers are those of paths and transforms. */
const MAX_CALLS = 200_000;
const MAX_NUMBERS = 4_000_000;

export class Accelerator implements Host, Owner {
  readonly surface: Surface;
  readonly #recorder: Recorder;
  readonly #face: Face;
  readonly #native: NativeState;
  readonly #replayer: Replayer;
  readonly #subjects: Subjects;
  readonly #governor = new Governor();
  readonly #stopListening: (() => void)[];
  /** The recorded calls that are not painted yet, if there are any. */
  #batch: Batch | undefined;
  #calls = 0;
  /** The page's epoch as of the last look at it, or -1 if it is time for another. */
  #awakeIn = -1;
  #isFlushQueued = false;
  #visibility = page.visibility;
  #isDisposed = false;

  constructor(ctx: Context) {
    this.#face = Face.of(ctx);
    this.#recorder = new Recorder(ctx, this);
    this.#recorder.isRecording = false;
    this.surface = new Surface(ctx, 'exact', 1);
    this.#native = new NativeState(this.#recorder);
    this.#replayer = new Replayer(this.surface, this.#recorder);
    this.#subjects = new Subjects(this.#recorder, this.surface);
    this.#stopListening = ['contextlost', 'contextrestored'].map((type) =>
      listen(ctx.canvas, type, () => this.wipe(() => {})),
    );
    this.#face.attach(this.#recorder);
    this.#resume();
  }

  // Record.

  wake(): void {
    if (this.#awakeIn === page.epoch) return;
    this.#awakeIn = page.epoch;
    this.#queueFlush();
    const { ctx, parser } = this.#recorder;
    if (parser.refresh() || this.#visibility !== page.visibility) this.invalidate();
    this.#visibility = page.visibility;
    this.#face.refresh(ctx);
  }

  nextList(): EntryList {
    this.#called();
    return this.#replayer.next.list;
  }

  startsAfresh(call: Call, x: number, y: number, width: number, height: number): boolean {
    const background = backgroundAfter(this.#recorder, call, x, y, width, height);
    if (background === null) return false;
    this.#called();
    this.#replayer.next.begin(background);
    return true;
  }

  recorded(entry: Entry): void {
    const isSafe = this.#subjects.identifyPaint(entry, this.#batch as Batch);
    if (!isSafe) this.giveUp(entry.call);
    else if (entry.serial >= MAX_CALLS || entry.end > MAX_NUMBERS) this.#stepAside(REASONS.tooManyCalls);
  }

  admit(image: CanvasImageSource): Admission | undefined {
    const admitted = this.#subjects.admit(image, () => this.#openBatch());
    return this.#recorder.isRecording ? admitted : undefined;
  }

  describePath(path: Path2D, tape: Tape): unknown {
    return this.#subjects.describePath(path, tape, this.#batch);
  }

  restoreBeyond(): void {
    this.#native.restore();
  }

  reset(): void {
    if (this.#native.reset()) this.invalidate();
    this.#called();
    this.#replayer.next.begin(undefined);
  }

  #called(): void {
    this.wake();
    this.#openBatch();
    this.#calls++;
  }

  #openBatch(): Batch {
    this.#batch ??= new Batch(() => this.#paint());
    return this.#batch;
  }

  #queueFlush(): void {
    if (this.#isFlushQueued) return;
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      this.#isFlushQueued = false;
      this.flush();
    });
  }

  // Compare and replay.

  /** Ends a frame, and decides whether to record the next. */
  flush(): AutoFrameStats | undefined {
    const recorder = this.#recorder;
    if (recorder.isBusy || this.#isDisposed) return undefined;
    if (!recorder.isRecording) return this.#endPassedFrame();
    const stats = this.#paint();
    if (this.#governor.isWaiting) this.#handOver();
    else if (stats && !this.#isRecordable()) this.#stepAside(REASONS.patched);
    return stats;
  }

  #paint(): AutoFrameStats | undefined {
    this.#awakeIn = -1;
    if (!this.#batch) return undefined;
    const start = performance.now();
    const frame = this.#replayer.next;
    const outcome = this.#replay();
    this.#governor.recorded(judge(frame, outcome.reason));
    if (frame.replayed > 0.9 * this.#calls) outcome.reason ??= REASONS.largeDrawings;
    return this.#report(outcome, start, frame.replayed);
  }

  #replay(): Outcome {
    this.#batch?.close();
    this.#batch = undefined;
    return this.#natively(() => this.#replayer.replay());
  }

  #report({ damage, plan, reason }: Outcome, start: number, replayed = 0): AutoFrameStats {
    const calls = this.#calls;
    const counts = {
      calls,
      replayed: plan.full ? calls : Math.min(replayed, calls),
      ...(reason && { reason }),
    };
    this.#calls = 0;
    return this.surface.report(damage, plan, start, {
      canvas: this.surface.canvas,
      ...counts,
    }) as AutoFrameStats;
  }

  #natively<T>(work: () => T): T {
    return replaying(() => this.#recorder.natively(work));
  }

  invalidate(): void {
    this.#replayer.invalidate();
  }

  verify(tolerance: number | undefined): Region {
    this.flush();
    return this.#natively(() =>
      this.#replayer.verify(tolerance, (entry) => this.#subjects.isOutdated(entry)),
    );
  }

  // Step aside, and come back.

  giveUp(member: string): Context {
    const isKnown = member in Recorder.prototype || /^(putImageData|drawFocusIfNeeded)$/.test(member);
    if (!isKnown) this.#replayer.paintOnlyInPlace();
    const needsPath =
      this.#recorder.isPathForeign && member in Recorder.prototype && !/Rect|Text|Image/.test(member);
    this.#stepAside(needsPath ? REASONS.olderPath : REASONS.unrecordable(member));
    return this.#recorder.ctx;
  }

  willRead(): Context {
    this.flush();
    this.surface.rasteriser.read();
    return this.#recorder.ctx;
  }

  passing(member: string): void {
    if (member === 'getImageData') this.willRead();
    else if (this.#native.follow(member)) {
      this.#calls++;
      this.#queueFlush();
    }
  }

  /** Someone paints with a method of the native prototype itself. */
  bypassed(member: string): void {
    if (this.#recorder.isRecording) this.giveUp(member);
  }

  /** Runs what replaces the bitmap, and may reset the state. The browser is left to decide which. */
  wipe<T>(action: () => T): T {
    const wasRecording = this.#recorder.isRecording;
    if (wasRecording) this.#paint();
    this.#handOver();
    try {
      return action();
    } finally {
      this.#native.doubt();
      this.#replayer.bitmapReplaced();
      this.#subjects.untainted();
      if (wasRecording && !this.#governor.isWaiting) this.#resume();
    }
  }

  /** Whether setting the size that the canvas already has was taken as a `reset`, which keeps the old pixels at hand. */
  takesAsReset(): boolean {
    if (!this.#recorder.isRecording || !this.surface.ctx.reset) return false;
    if (replaying(() => this.#subjects.isTainted)) return false;
    this.#recorder.reset();
    return true;
  }

  dispose(): void {
    if (this.#recorder.isRecording) this.#paint();
    this.#handOver();
    this.#isDisposed = true;
    this.#face.detach(this.#recorder);
    for (const stop of this.#stopListening) stop();
    this.surface.close();
  }

  /** The calls so far become the first of a frame that is passed through. */
  #stepAside(reason: string): void {
    if (!this.#recorder.isRecording) return;
    this.invalidate();
    if (this.#batch) this.#replay();
    this.#governor.interrupted(reason);
    this.#handOver();
    this.#queueFlush();
  }

  #handOver(): void {
    const recorder = this.#recorder;
    if (!recorder.isRecording) return;
    this.#natively(() => Player.handOver(recorder.ctx, recorder.geometry, recorder.isPathForeign));
    this.#native.handedOver();
    this.#subjects.mayBeTainted = true;
    recorder.isRecording = false;
    this.#replayer.forget();
  }

  #endPassedFrame(): AutoFrameStats | undefined {
    const { reason } = this.#governor;
    if (this.#calls > 0) this.#governor.passed(this.#calls);
    if (!this.#governor.isWaiting) this.#resume();
    return this.#calls > 0 ? this.#report(paintedInFull(this.surface, reason), performance.now()) : undefined;
  }

  #resume(): void {
    const recorder = this.#recorder;
    if (this.#isDisposed) return;
    this.#face.refresh(recorder.ctx);
    const obstacle = this.#isRecordable() ? this.#natively(() => this.#native.takeOver()) : REASONS.patched;
    if (obstacle) this.#governor.interrupted(obstacle);
    else recorder.isRecording = true;
    this.#awakeIn = -1;
    this.surface.rasteriser.read();
    this.surface.rasteriser.painted();
  }

  /** A replay must not go through a page's own idea of a method. */
  #isRecordable(): boolean {
    const { ctx } = this.#recorder;
    return this.#face.isStandard && !Object.keys(ctx).some((name) => name in Object.getPrototypeOf(ctx));
  }
}
