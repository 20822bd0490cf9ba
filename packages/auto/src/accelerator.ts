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
 * - passing: the real context has the app's state and its own prototype, and gets the calls. Hooks sketch them. A canvas
 *   starts here, and has nothing but that sketch until it first records.
 * - recording: the real context stays in its default state, and the app's state lives in the recorder. A call that
 *   leaves nothing of the old picture starts a new frame. In a microtask, or before anyone reads the canvas, that
 *   frame is compared with the one that is shown, and the entries that touch the difference are replayed. Only that
 *   frame's entries can settle the picture, so it is settled before they are given up.
 * - busy: the calls that are made are the library's own, and go to the real context unnoticed.
 * - disposed: calls pass through, and are not counted.
 */
import { Face, link, type Obstacle, Player, type Recorder, type Router } from '@touchup/ink/internal';
import { type Cleanup, type Context, checkReadable, listen, Surface } from '@touchup/paint/internal';
import { Region } from '@touchup/region';
import { paintedInFull } from './frames/replayer.ts';
import { CHEAP_WEIGHT, Governor, REASONS, reasonFor } from './governor.ts';
import { Intake } from './intake.ts';
import { soon } from './microtask.ts';
import { NativeStack } from './native-stack.ts';
import { ownMembersOf, withoutOwnMembers } from './own-members.ts';
import { Reporter } from './reporter.ts';
import { Sketch } from './sketch.ts';
import type { AutoFrameStats } from './types.ts';
import { weigh } from './verdict.ts';
import { ownerOf, page, replaying, type Watch, watchOf } from './watching/watch.ts';

type State = 'passing' | 'recording' | 'busy' | 'disposed';

export class Accelerator implements Router {
  readonly surface: Surface;
  readonly reporter: Reporter;
  readonly watch: Watch;
  readonly stack: NativeStack;
  readonly sketch: Sketch;
  readonly #face: Face;
  readonly #governor = new Governor();
  readonly #stopListening: Cleanup[] = [];
  /** Made for the first frame that is recorded. */
  #madeIntake: Intake | undefined;
  #state: State = 'passing';
  #isFlushQueued = false;

  /** It only watches the canvas, until that has shown itself worth a try or `start` is called. */
  constructor(ctx: Context) {
    this.surface = new Surface(ctx, 'exact', 1, () => this.settle());
    this.surface.settler.isOn = true;
    this.reporter = new Reporter(this.surface);
    this.watch = watchOf(ctx.canvas);
    this.stack = new NativeStack(this.watch.isUnclipped);
    this.sketch = new Sketch(ctx);
    this.#face = Face.of(ctx);
    this.#governor.watch();
  }

  get isRecording(): boolean {
    return this.#state === 'recording';
  }

  get isPassing(): boolean {
    return this.#state === 'passing';
  }

  get recorder(): Recorder {
    return this.#intake.recorder;
  }

  get #intake(): Intake {
    return this.#madeIntake ?? this.#makeIntake();
  }

  #makeIntake(): Intake {
    this.#madeIntake = new Intake(this.surface, this.reporter, {
      stack: this.stack,
      isRecording: () => this.isRecording,
      ruleOutClip: () => this.#ruleOutClip(),
      natively: (work) => this.#natively(work),
      queueFlush: () => this.#queueFlush(),
      paint: () => this.#paint(),
      stepAside: (reason) => this.#stepAside(reason),
    });
    for (const type of ['contextlost', 'contextrestored'])
      this.#stopListening.push(listen(this.surface.canvas, type, () => this.wipe(() => {})));
    return this.#madeIntake;
  }

  // The steps between states.

  start(): void {
    this.#governor.stopWatching();
    this.#resume();
  }

  #resume(): void {
    if (!this.isPassing || this.#governor.isWaiting) return;
    if (page.isPrinting) this.#governor.reason = REASONS.printing;
    else {
      const objection = attempt(
        () => this.#objection() ?? this.#replaying(() => this.#intake.native.takeOver()),
      );
      if (objection) this.#governor.interrupted(objection);
      else {
        this.#face.attach(this.surface.ctx, this);
        this.#intake.sleep();
        this.#restartMeter(0);
        this.#enter('recording');
      }
    }
  }

  #handOver(): void {
    if (!this.isRecording) return;
    const { recorder, subjects, replayer } = this.#intake;
    const { ctx, geometry } = recorder;
    this.#replaying(() => Player.handOver(ctx, geometry));
    this.#face.detach(ctx);
    this.stack.handedOver(geometry.stack.slice(0, geometry.depth + 1));
    subjects.mayBeTainted = true;
    replayer.forget();
    page.recordsPaths = false;
    this.#enter('passing');
  }

  #natively<T>(work: () => T): T {
    const before = this.#state;
    this.#enter('busy');
    try {
      return withoutOwnMembers(this.surface.ctx, work);
    } finally {
      this.#enter(before);
    }
  }

  dispose(): void {
    if (this.isRecording) this.#paint();
    this.#settleShifts();
    this.#handOver();
    this.#enter('disposed');
    this.#face.detach(this.surface.ctx);
    for (const stop of this.#stopListening) stop();
    this.surface.close();
  }

  /** Users' code may dispose of the canvas in the middle of any step, and there is no way back from that. */
  #enter(state: State): void {
    if (this.#state !== 'disposed') this.#state = state;
    if (this.#madeIntake) link(this.surface.ctx, this.isRecording ? this.recorder : undefined);
  }

  // The end of a frame.

  /** Ends a frame, and decides whether to record the next. */
  flush(): AutoFrameStats | undefined {
    const stats = this.isRecording ? this.#paint() : undefined;
    if (this.isPassing) return stats ?? this.#endPassedFrame();
    if (this.#governor.isWaiting && !this.surface.settler.isDue) this.#handOver();
    else if (stats && this.#isPatched()) this.#stepAside(REASONS.patched);
    return stats;
  }

  #queueFlush(): void {
    if (this.#isFlushQueued) return;
    this.#isFlushQueued = true;
    soon(() => {
      this.#isFlushQueued = false;
      this.flush();
    });
  }

  /** Compares, replays and reports what has been recorded. */
  #paint(): AutoFrameStats | undefined {
    const intake = this.#intake;
    if (intake.hasBatch && !intake.replayer.next.isWhole) this.#settleBeneath();
    intake.sleep();
    if (!intake.hasBatch || (intake.replayer.canCompare && !this.#ruleOutClip())) return undefined;
    const start = performance.now();
    const frame = intake.replayer.next;
    // A frame that is painted in full is the cheapest way to settle before calls pass through.
    const isLast = this.#governor.isWaiting;
    if (isLast) intake.replayer.invalidate();
    const outcome = this.#replaying(() => intake.replay());
    const { calls } = this.reporter;
    const account = { calls, spent: this.#restartMeter(frame.weight), shifts: this.surface.settler.shifts };
    const reason = isLast
      ? this.#governor.passed(calls, undefined)
      : weigh(this.#governor, frame, outcome, account);
    return this.reporter.report({ ...outcome, reason }, start, frame.replayed);
  }

  /** Returns what has been spent. Until the next frame ends, about as much as the last one weighed may be. */
  #restartMeter(weight: number): number {
    const { meter } = this.recorder.parser;
    const { spent } = meter;
    meter.spent = 0;
    meter.limit = 2 * CHEAP_WEIGHT + weight;
    return spent;
  }

  #endPassedFrame(): AutoFrameStats | undefined {
    const { calls } = this.reporter;
    const mayShift = this.surface.settler.isOn && this.#governor.triesPans;
    const reason = calls > 0 ? this.#governor.passed(calls, this.sketch.end(mayShift)) : undefined;
    this.#resume();
    return reason ? this.reporter.report(paintedInFull(this.surface, reason), performance.now()) : undefined;
  }

  /** The calls so far become the first of a frame that is passed through. */
  #stepAside(reason: string): void {
    this.#settleBeneath();
    if (!this.isRecording) return;
    const intake = this.#intake;
    intake.replayer.invalidate();
    if (intake.hasBatch) this.#replaying(() => intake.replay());
    this.#governor.interrupted(reason);
    this.#handOver();
    this.#queueFlush();
  }

  // Rest.

  setSettling(isOn: boolean): void {
    if (!isOn) this.#settleShifts();
    this.surface.settler.isOn = isOn;
  }

  /** Paints the frame that is shown once more, in full, if it has been painted in part and is not being replaced. */
  settle(isReported = true): void {
    const { settler } = this.surface;
    if (!this.isRecording || !settler.isDue || this.#intake.replayer.next.isWhole) return;
    const start = performance.now();
    const { shown } = this.#intake.replayer;
    if (settler.shifts === 1) this.#governor.settledLoneShift();
    settler.clear();
    for (const { subject } of shown.images) ownerOf(subject)?.settle();
    if (!this.isRecording || !this.#intake.lookAtPage()) return;
    const outcome = this.#replaying(() => this.#intake.replayer.settle());
    if (outcome && isReported) this.reporter.tell(outcome, start, shown.entries.length);
  }

  /** Calls are about to go on top of the picture. Unless it has been shifted, this counts as part of their frame. */
  #settleBeneath(): void {
    this.settle(this.surface.settler.shifts > 0);
  }

  #settleShifts(): void {
    if (this.surface.settler.shifts > 0) this.settle();
  }

  // What stands in the way of recording.

  #objection(): string | undefined {
    this.#face.refresh(this.surface.ctx);
    return this.#isPatched() ? REASONS.patched : this.stack.objection;
  }

  /** The page's own idea of a method may go round the recorder. */
  #isPatched(): boolean {
    return !this.#face.isStandard || ownMembersOf(this.surface.ctx).length > 0;
  }

  /** A whole frame comes out right under a clip from before recording began, so looking for one can wait. */
  #ruleOutClip(): boolean {
    if (!this.stack.mayHaveOlderClip) return true;
    const objection = attempt(() => {
      this.#replaying(() => this.stack.lookForOlderClip(this.surface.ctx));
      return this.stack.objection;
    });
    if (objection) this.#stepAside(objection);
    return !objection;
  }

  // What the context's face and the hooks tell.

  giveUp(member: string, obstacle: Obstacle): Context {
    if (obstacle === 'unknown member') this.#intake.replayer.paintOnlyInPlace();
    this.#stepAside(reasonFor(member, obstacle));
    return this.surface.ctx;
  }

  /** The pixels are about to be used, in any way. */
  bringUpToDate(): void {
    if (this.isRecording) this.flush();
    this.#settleShifts();
  }

  willRead(): Context {
    this.bringUpToDate();
    if (this.isRecording) this.surface.rasteriser.read();
    return this.surface.ctx;
  }

  willPrint(): void {
    this.#stepAside(REASONS.printing);
  }

  /** A painting call is about to reach the real context. */
  passing(member: string, args: unknown[]): void {
    this.sketch.paint(member, args);
    if (member === 'reset') this.stack.reset();
    this.reporter.calls++;
    this.#queueFlush();
  }

  /** Runs what replaces the bitmap, and may reset the state. The browser is left to decide which. */
  wipe<T>(action: () => T): T {
    const wasRecording = this.isRecording;
    if (wasRecording) this.#paint();
    this.#handOver();
    try {
      return action();
    } finally {
      this.stack.doubt();
      this.sketch.isCleared = true;
      this.#madeIntake?.replayer.bitmapReplaced();
      this.#madeIntake?.subjects.untainted();
      if (wasRecording) this.#resume();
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
    this.#madeIntake?.replayer.invalidate();
  }

  verify(tolerance: number | undefined): Region {
    this.flush();
    checkReadable();
    if (!this.isRecording || !this.#ruleOutClip()) return Region.empty;
    return this.#replaying(() => this.#intake.replayer.verify(tolerance));
  }

  #replaying<T>(work: () => T): T {
    return replaying(() => this.#natively(work));
  }
}

/** What fails in the library's own work is one more objection. */
function attempt(findObjection: () => string | undefined): string | undefined {
  try {
    return findObjection();
  } catch (error) {
    return REASONS.failed(error);
  }
}
