/**
 * One accelerated canvas: record, compare, replay. These are its states, and all the steps between them:
 *
 *                    #takeOver: between frames, if neither the governor nor the context objects
 *     ┌─────────┐  ────────────────────────────────────────────────────────────────────────────►  ┌───────────┐
 *     │ passing │                                                                                 │ recording │
 *     └─────────┘  ◄────────────────────────────────────────────────────────────────────────────  └───────────┘
 *                    #handBack: recording does not pay, a call cannot wait, or the bitmap goes
 *
 *     either ── #natively ──► busy, and back                                    any ── dispose ──► disposed
 *
 * - passing: the real context has the app's state and its own prototype, and gets the calls. Hooks count them. A canvas
 *   starts here, and has no session until it first records.
 * - recording: the real context stays in its default state, and the app's state lives in the recorder. A call that
 *   leaves nothing of the old picture starts a new display list. In a microtask, or before anyone reads the canvas, that
 *   list is compared with the one that is shown, and the items that touch the difference are replayed. Only that
 *   list can settle the picture, so it is settled before the list is given up.
 * - busy: the calls that are made are the library's own, and go to the real context unnoticed.
 * - disposed: calls pass through, and are not counted.
 *
 * While it records, this is the way of a call, and of a frame:
 *
 *     ctx.fill() → ContextInterceptor → Recorder → RecordingSession → DisplayListBuilder
 *     flush() → Replayer → PanFinder or matchItems → DamageFinder → Surface → Player → the real context
 */
import {
  ContextInterceptor,
  type InterceptorClient,
  type Obstacle,
  Player,
  type Recorder,
} from '@touchup/ink/internal';
import {
  type Cleanup,
  type Context,
  checkReadable,
  listen,
  Surface,
  type SurfaceObserver,
  soon,
} from '@touchup/paint/internal';
import { Region } from '@touchup/region';
import { FrameSampler } from './context/frame-sampler.ts';
import { NativeStack } from './context/native-stack.ts';
import { ownMembersOf, withoutOwnMembers } from './context/own-members.ts';
import { RecordingSession } from './context/recording-session.ts';
import { Governor } from './policy/governor.ts';
import { REASONS, reasonFor } from './policy/reasons.ts';
import { judge } from './policy/verdict.ts';
import { type Outcome, paintedInFull, report } from './replay/outcome.ts';
import { type CanvasOwner, ownerOf } from './resources/owner.ts';
import { page, replaying } from './resources/page.ts';
import { resourceOfContext } from './resources/resource.ts';
import type { AutoFrameStats } from './types.ts';

type State = 'passing' | 'recording' | 'busy' | 'disposed';

/** A partial frame that replays more than this share of its calls is reported with a reason. */
const NEARLY_ALL = 0.9;
/** A read settles the picture if there has been no other for this many frames. */
const OCCASIONAL_READ = 10;

export class Accelerator implements InterceptorClient, CanvasOwner {
  readonly surface: Surface;
  readonly stack: NativeStack;
  // Both follow the state. They are fields, as hooks read them for every call.
  isPassing = true;
  isRecording = false;
  readonly #interceptor: ContextInterceptor;
  readonly #governor = new Governor();
  readonly #sampler: FrameSampler;
  readonly #stopListening: Cleanup[] = [];
  /** Made for the first frame that is recorded. */
  #madeSession: RecordingSession | undefined;
  #state: State = 'passing';
  /** The painting calls of this frame, whether they were recorded or passed through. */
  #calls = 0;
  #isFlushQueued = false;
  #framesSinceRead = Infinity;

  /** Calls pass through until the canvas has shown itself worth recording, or `start` is called. */
  constructor(ctx: Context, observers: Set<SurfaceObserver>) {
    this.surface = new Surface(ctx, 'exact', 1, () => this.settle());
    this.surface.observers = observers;
    this.stack = new NativeStack(resourceOfContext(ctx).isUnclipped);
    this.#sampler = new FrameSampler(this.surface);
    this.#interceptor = ContextInterceptor.of(ctx);
  }

  get recorder(): Recorder {
    return this.#session.recorder;
  }

  get #session(): RecordingSession {
    return this.#madeSession ?? this.#makeSession();
  }

  #makeSession(): RecordingSession {
    this.#madeSession = new RecordingSession(this.surface, {
      stack: this.stack,
      isRecording: () => this.isRecording,
      called: () => this.#calls++,
      ruleOutClip: () => this.#ruleOutClip(),
      natively: (work) => this.#natively(work),
      queueFlush: () => this.#queueFlush(),
      paint: () => this.#paint(),
      passThrough: (reason) => this.passThrough(reason),
    });
    for (const type of ['contextlost', 'contextrestored'])
      this.#stopListening.push(listen(this.surface.canvas, type, () => this.replaceBitmap(() => {})));
    return this.#madeSession;
  }

  // The end of a frame.

  /** Ends a frame, and decides whether to record the next. */
  flush(): AutoFrameStats | undefined {
    const stats = this.isRecording ? this.#paint() : undefined;
    if (this.isPassing) return stats ?? this.#endPassedFrame();
    if (this.#governor.state !== 'recording' && !this.surface.settler.isDue) this.#handBack();
    else if (stats && this.#isPatched()) this.passThrough(REASONS.patched);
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
    const session = this.#session;
    if (session.hasPendingCalls && !session.replayer.builder.list.describesCanvas)
      this.#settleBeforeOverdraw();
    session.markPageStale();
    if (!session.hasPendingCalls || (session.replayer.canCompare && !this.#ruleOutClip())) return undefined;
    const start = performance.now();
    const { replayer } = session;
    const governor = this.#governor;
    // A frame that is painted in full is the cheapest way to settle before calls pass through.
    const isLast = governor.state !== 'recording';
    if (isLast) replayer.invalidate();
    const outcome = this.#replaying(() => session.replay());
    const { replayedCalls } = replayer.shown;
    const verdict = judge(replayer.takeCosts(), governor.frameOverhead(this.#calls), outcome.reason);
    if (isLast) outcome.reason = governor.reason;
    else governor.recorded(this.#calls, verdict, outcome.isWarmUp);
    if (verdict.failure === REASONS.costly && !outcome.isWarmUp) outcome.reason ??= verdict.failure;
    if (replayedCalls > NEARLY_ALL * this.#calls) outcome.reason ??= REASONS.largeDrawings;
    return this.#report(outcome, start, replayedCalls);
  }

  #endPassedFrame(): AutoFrameStats | undefined {
    const [governor, calls] = [this.#governor, this.#calls];
    if (calls > 0 && governor.state === 'sampling')
      governor.sampled(calls, this.#sampler.saving(governor.leastSaving(calls)));
    else if (calls > 0) governor.passed(calls);
    this.#sampler.endFrame();
    const { reason } = governor;
    this.#takeOver();
    return calls > 0 ? this.#report(paintedInFull(this.surface, reason), performance.now()) : undefined;
  }

  #report(outcome: Outcome, start: number, replayed?: number): AutoFrameStats {
    const calls = this.#calls;
    this.#calls = 0;
    this.#framesSinceRead++;
    return report(this.surface, outcome, start, calls, replayed);
  }

  // The steps between states.

  start(): void {
    this.#governor.request();
    this.#takeOver();
  }

  /** The calls so far become the first of a frame that passes through. */
  passThrough(reason: string): void {
    this.#settleBeforeOverdraw();
    if (!this.isRecording) return;
    const session = this.#session;
    session.replayer.invalidate();
    if (session.hasPendingCalls) this.#replaying(() => session.replay());
    this.#governor.interrupted(reason);
    this.#handBack();
    this.#queueFlush();
  }

  dispose(): void {
    if (this.isRecording) this.#paint();
    this.#settleShifts();
    this.#handBack();
    this.#enter('disposed');
    this.#interceptor.detach(this.surface.ctx);
    for (const stop of this.#stopListening) stop();
    this.surface.close();
  }

  #takeOver(): void {
    if (!this.isPassing || this.#governor.state !== 'recording') return;
    if (page.isPrinting) this.#governor.reason = REASONS.printing;
    else {
      const objection = attempt(
        () => this.#objection() ?? this.#replaying(() => this.#session.native.takeOver()),
      );
      if (objection) this.#governor.interrupted(objection);
      else {
        this.#interceptor.attach(this.surface.ctx, this);
        this.#session.markPageStale();
        this.#enter('recording');
      }
    }
  }

  #handBack(): void {
    if (!this.isRecording) return;
    const { ctx, states } = this.recorder;
    this.#replaying(() => Player.handOver(ctx, states));
    this.#interceptor.detach(ctx);
    this.stack.handedOver(states.levels.slice(0, states.depth + 1));
    this.#session.suspend();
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

  #replaying<T>(work: () => T): T {
    return replaying(() => this.#natively(work));
  }

  /** Users' code may dispose of the canvas in the middle of any step, and there is no way back from that. */
  #enter(state: State): void {
    if (this.#state === 'disposed') return;
    page.recordedContexts += +(state === 'recording') - +this.isRecording;
    this.#state = state;
    this.isPassing = state === 'passing';
    this.isRecording = state === 'recording';
  }

  // Rest.

  setSettling(isOn: boolean): void {
    if (!isOn) this.#settleShifts();
    this.surface.settler.isOn = isOn;
  }

  /** Paints the list that is shown once more, in full, if it has been painted in part and is not being replaced. */
  settle(isReported = true): void {
    const { settler } = this.surface;
    if (!this.isRecording || !settler.isDue) return;
    const session = this.#session;
    const { shown, builder } = session.replayer;
    if (builder.list.describesCanvas) return;
    const start = performance.now();
    if (settler.shifts === 1) this.#governor.settledLoneShift();
    settler.clear();
    for (const { content } of shown.images) ownerOf(content)?.settle();
    if (!this.isRecording) return;
    session.markPageStale();
    session.syncWithPage();
    const outcome = this.#interceptor.isStandard && this.#replaying(() => session.replayer.settle());
    if (outcome && isReported) report(this.surface, outcome, start, shown.items.length);
  }

  /** Calls are about to go on top of the picture. Unless it has been shifted, this counts as part of their frame. */
  #settleBeforeOverdraw(): void {
    this.settle(this.surface.settler.shifts > 0);
  }

  #settleShifts(): void {
    if (this.surface.settler.shifts > 0) this.settle();
  }

  // What stands in the way of recording.

  #objection(): string | undefined {
    this.#interceptor.refresh(this.surface.ctx);
    return this.#isPatched() ? REASONS.patched : this.stack.objection;
  }

  /** The page's own idea of a method may go round the recorder. */
  #isPatched(): boolean {
    return !this.#interceptor.isStandard || ownMembersOf(this.surface.ctx).length > 0;
  }

  /** A whole frame comes out right under a clip from before recording began, so looking for one can wait. */
  #ruleOutClip(): boolean {
    if (!this.stack.mayHaveOlderClip) return true;
    const objection = attempt(() => {
      this.#replaying(() => this.stack.lookForOlderClip(this.surface.ctx));
      return this.stack.objection;
    });
    if (objection) this.passThrough(objection);
    return !objection;
  }

  // What the interceptor and the hooks tell.

  giveUp(member: string, obstacle: Obstacle): Context {
    if (obstacle === 'unknown member') this.#session.bounds.mayPaintOffscreen = false;
    this.passThrough(reasonFor(member, obstacle));
    return this.surface.ctx;
  }

  bringUpToDate(): void {
    if (this.isRecording) this.flush();
    // What is read all the time, as a back buffer is, would gain nothing from partial frames if each read settled it.
    if (this.#framesSinceRead >= OCCASIONAL_READ) this.settle();
    else this.#settleShifts();
    this.#framesSinceRead = 0;
  }

  willRead(): Context {
    this.bringUpToDate();
    if (this.isRecording) this.surface.rasteriser.read();
    return this.surface.ctx;
  }

  /** A painting call is about to pass through to the real context. */
  willPaint(method: string, args: ArrayLike<unknown>): void {
    if (this.#governor.state === 'sampling') this.#sampler.add(method, args);
    if (method === 'reset') this.stack.reset();
    this.#calls++;
    this.#queueFlush();
  }

  /** Runs what replaces the bitmap, and may reset the state. The browser is left to decide which. */
  replaceBitmap<T>(action: () => T): T {
    const wasRecording = this.isRecording;
    if (wasRecording) this.#paint();
    this.#handBack();
    try {
      return action();
    } finally {
      this.stack.doubt();
      this.#madeSession?.replayer.bitmapReplaced();
      this.#madeSession?.resources.bitmapReplaced();
      if (wasRecording) this.#takeOver();
    }
  }

  /** The app sets the size that the canvas already has. Records a `reset` if it can, which keeps the old pixels at hand. */
  tryResetInstead(): boolean {
    if (!this.isRecording || !this.surface.ctx.reset) return false;
    if (replaying(() => this.#session.resources.isTainted)) return false;
    this.recorder.reset();
    return true;
  }

  // What the handle asks.

  invalidate(): void {
    this.#madeSession?.replayer.invalidate();
  }

  /** Whether there is a list of calls that `verify` can hold the canvas against. */
  get isVerifiable(): boolean {
    return this.isRecording && this.#session.replayer.shown.describesCanvas;
  }

  verify(tolerance: number | undefined): Region {
    this.flush();
    checkReadable();
    if (!this.isRecording || !this.#ruleOutClip()) return Region.empty;
    return this.#replaying(() => this.#session.replayer.verify(tolerance));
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
