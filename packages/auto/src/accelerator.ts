/**
 * One accelerated canvas: record, compare, replay. These are its states, and all the steps between them:
 *
 *                    #resume: a frame has ended, and neither the governor nor the context objects
 *     ┌─────────┐  ────────────────────────────────────────────────────────────────────────────►  ┌───────────┐
 *     │ passing │                                                                                 │ recording │
 *     └─────────┘  ◄────────────────────────────────────────────────────────────────────────────  └───────────┘
 *                    #handOver: recording does not pay, a call cannot wait, or the bitmap goes
 *
 *     either ── #natively ──► busy, and back                                    any ── dispose ──► disposed
 *
 * - passing: the real context has the app's state, and gets its calls.
 * - recording: the real context stays in its default state, and the app's state lives in the recorder. A call that
 *   leaves nothing of the old picture starts a new frame. In a microtask, or before anyone reads the canvas, that
 *   frame is compared with the one that is shown, and the entries that touch the difference are replayed.
 * - busy: the calls that are made are the library's own, and go to the real context unnoticed.
 * - disposed: the context has its own prototype back.
 */
import { Face, type Obstacle, Player, type Recorder, type Router } from '@touchup/ink/internal';
import { type Cleanup, type Context, listen, Surface } from '@touchup/paint/internal';
import type { Region } from '@touchup/region';
import { paintedInFull } from './frames/replayer.ts';
import { Governor, judge, REASONS } from './governor.ts';
import { Intake } from './intake.ts';
import { Reporter } from './reporter.ts';
import type { AutoFrameStats } from './types.ts';
import { replaying } from './watching/watch.ts';

type State = 'passing' | 'recording' | 'busy' | 'disposed';

export class Accelerator implements Router {
  readonly surface: Surface;
  readonly recorder: Recorder;
  readonly #face: Face;
  readonly #intake: Intake;
  readonly #reporter: Reporter;
  readonly #governor = new Governor();
  readonly #stopListening: Cleanup[];
  #state: State = 'passing';
  #isFlushQueued = false;

  constructor(ctx: Context) {
    this.surface = new Surface(ctx, 'exact', 1);
    this.#face = Face.of(ctx);
    this.#reporter = new Reporter(this.surface);
    this.#intake = new Intake(this.surface, this.#reporter, {
      isRecording: () => this.isRecording,
      natively: (work) => this.#natively(work),
      queueFlush: () => this.#queueFlush(),
      paint: () => this.#paint(),
      stepAside: (reason) => this.#stepAside(reason),
    });
    this.recorder = this.#intake.recorder;
    this.#stopListening = ['contextlost', 'contextrestored'].map((type) =>
      listen(ctx.canvas, type, () => this.wipe(() => {})),
    );
    this.#face.attach(ctx, this);
    this.#resume();
  }

  get isRecording(): boolean {
    return this.#state === 'recording';
  }

  // The steps between states.

  #resume(): void {
    if (this.#state !== 'passing') return;
    const { ctx, rasteriser } = this.surface;
    this.#face.refresh(ctx);
    const objection = this.#isRecordable()
      ? this.#replaying(() => this.#intake.native.takeOver())
      : REASONS.patched;
    if (objection) this.#governor.interrupted(objection);
    else this.#enter('recording');
    this.#intake.sleep();
    rasteriser.read();
    rasteriser.painted();
  }

  #handOver(): void {
    if (!this.isRecording) return;
    const { native, subjects, replayer } = this.#intake;
    this.#replaying(() => Player.handOver(this.surface.ctx, this.recorder.geometry));
    native.handedOver();
    subjects.mayBeTainted = true;
    replayer.forget();
    this.#enter('passing');
  }

  #natively<T>(work: () => T): T {
    const before = this.#state;
    this.#enter('busy');
    try {
      return work();
    } finally {
      this.#enter(before);
    }
  }

  dispose(): void {
    if (this.isRecording) this.#paint();
    this.#handOver();
    this.#enter('disposed');
    this.#face.detach(this.surface.ctx);
    for (const stop of this.#stopListening) stop();
    this.surface.close();
  }

  /** Users' code may dispose of the canvas in the middle of any step, and there is no way back from that. */
  #enter(state: State): void {
    if (this.#state !== 'disposed') this.#state = state;
  }

  // The end of a frame.

  /** Ends a frame, and decides whether to record the next. */
  flush(): AutoFrameStats | undefined {
    if (this.#state === 'passing') return this.#endPassedFrame();
    if (!this.isRecording) return undefined;
    const stats = this.#paint();
    if (this.#governor.isWaiting) this.#handOver();
    else if (stats && !this.#isRecordable()) this.#stepAside(REASONS.patched);
    return stats;
  }

  #queueFlush(): void {
    if (this.#isFlushQueued) return;
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      this.#isFlushQueued = false;
      this.flush();
    });
  }

  /** Compares, replays and reports what has been recorded. */
  #paint(): AutoFrameStats | undefined {
    this.#intake.sleep();
    if (!this.#intake.closeBatch()) return undefined;
    const start = performance.now();
    const { replayer } = this.#intake;
    const frame = replayer.next;
    const outcome = this.#replaying(() => replayer.replay());
    this.#governor.recorded(judge(frame, outcome.reason));
    if (frame.replayed > 0.9 * this.#reporter.calls) outcome.reason ??= REASONS.largeDrawings;
    return this.#reporter.report(outcome, start, frame.replayed);
  }

  #endPassedFrame(): AutoFrameStats | undefined {
    const { reason } = this.#governor;
    const { calls } = this.#reporter;
    if (calls > 0) this.#governor.passed(calls);
    if (!this.#governor.isWaiting) this.#resume();
    return calls > 0
      ? this.#reporter.report(paintedInFull(this.surface, reason), performance.now())
      : undefined;
  }

  /** The calls so far become the first of a frame that is passed through. */
  #stepAside(reason: string): void {
    if (!this.isRecording) return;
    this.invalidate();
    if (this.#intake.closeBatch()) this.#replaying(() => this.#intake.replayer.replay());
    this.#governor.interrupted(reason);
    this.#handOver();
    this.#queueFlush();
  }

  // What the context's face tells.

  giveUp(member: string, obstacle: Obstacle): Context {
    if (obstacle === 'unknown member') this.#intake.replayer.paintOnlyInPlace();
    this.#stepAside(obstacle === 'older path' ? REASONS.olderPath : REASONS.unrecordable(member));
    return this.surface.ctx;
  }

  willRead(): Context {
    this.flush();
    this.surface.rasteriser.read();
    return this.surface.ctx;
  }

  passing(member: string): void {
    if (this.#state !== 'passing') return;
    if (member === 'getImageData') this.willRead();
    else if (this.#intake.native.follow(member)) {
      this.#reporter.calls++;
      this.#queueFlush();
    }
  }

  // What the hooks tell.

  /** Someone paints with a method of the native prototype itself. */
  bypassed(member: string): void {
    if (this.isRecording) this.giveUp(member, 'native member');
  }

  /** Runs what replaces the bitmap, and may reset the state. The browser is left to decide which. */
  wipe<T>(action: () => T): T {
    const wasRecording = this.isRecording;
    if (wasRecording) this.#paint();
    this.#handOver();
    try {
      return action();
    } finally {
      const { native, subjects, replayer } = this.#intake;
      native.doubt();
      replayer.bitmapReplaced();
      subjects.untainted();
      if (wasRecording && !this.#governor.isWaiting) this.#resume();
    }
  }

  /** Whether setting the size that the canvas already has was taken as a `reset`, which keeps the old pixels at hand. */
  takesAsReset(): boolean {
    if (!this.isRecording || !this.surface.ctx.reset) return false;
    if (replaying(() => this.#intake.subjects.isTainted)) return false;
    this.recorder.reset();
    return true;
  }

  // What the handle asks.

  invalidate(): void {
    this.#intake.replayer.invalidate();
  }

  verify(tolerance: number | undefined): Region {
    this.flush();
    const { replayer, subjects } = this.#intake;
    return this.#replaying(() => replayer.verify(tolerance, (entry) => subjects.isOutdated(entry)));
  }

  #replaying<T>(work: () => T): T {
    return replaying(() => this.#natively(work));
  }

  /** A replay must not go through a page's own idea of a method. */
  #isRecordable(): boolean {
    const { ctx } = this.surface;
    return this.#face.isStandard && !Object.keys(ctx).some((name) => name in Object.getPrototypeOf(ctx));
  }
}
