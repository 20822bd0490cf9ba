// The first step of the drop-in: the recorder's entries go into the next frame, and wait there as a batch.
import {
  type Admission,
  type Call,
  type Entry,
  Face,
  type Host,
  Recorder,
  type Tape,
} from '@touchup/ink/internal';
import type { Surface } from '@touchup/paint/internal';
import { backgroundAfter } from './frames/clearing.ts';
import { type Outcome, Replayer } from './frames/replayer.ts';
import { REASONS } from './governor.ts';
import type { NativeStack } from './native-stack.ts';
import { NativeState } from './native-state.ts';
import type { Reporter } from './reporter.ts';
import { Subjects } from './subjects.ts';
import { Batch } from './watching/batch.ts';
import { page } from './watching/watch.ts';

/** Past either of these in one frame, calls pass through. The numbers are those of paths and transforms. */
const MAX_CALLS = 200_000;
const MAX_NUMBERS = 4_000_000;

/** What an intake asks of its accelerator. */
export interface Controls {
  readonly stack: NativeStack;
  isRecording(): boolean;
  /** Steps aside if the real context turns out to have a clip. Returns whether it still records. */
  ruleOutClip(): boolean;
  natively<T>(work: () => T): T;
  /** Has the frame ended once the app's code has run. */
  queueFlush(): void;
  /** Paints the batch now, as something that it draws with is about to change. */
  paint(): void;
  stepAside(reason: string): void;
}

export class Intake implements Host {
  readonly mayRound = false;
  readonly recorder: Recorder;
  readonly replayer: Replayer;
  readonly subjects: Subjects;
  readonly native: NativeState;
  readonly #face: Face;
  readonly #reporter: Reporter;
  readonly #controls: Controls;
  /** The recorded calls that are not painted yet, if there are any. */
  #batch: Batch | undefined;
  /** The page's epoch as of the last look at it, or -1 if it is time for another. */
  #awakeIn = -1;
  #visibility = page.visibility;

  constructor(surface: Surface, reporter: Reporter, controls: Controls) {
    this.#face = Face.of(surface.ctx);
    this.#reporter = reporter;
    this.#controls = controls;
    this.recorder = new Recorder(surface.ctx, this);
    this.replayer = new Replayer(surface, this.recorder);
    this.subjects = new Subjects(this.recorder, surface);
    this.native = new NativeState(this.recorder);
  }

  get hasBatch(): boolean {
    return this.#batch !== undefined;
  }

  /** Paints the calls that are waiting. It needs native methods. */
  replay(): Outcome {
    this.#batch?.close();
    this.#batch = undefined;
    this.subjects.release(this.replayer.next.images);
    return this.replayer.replay();
  }

  /** The page may change before the next call. */
  sleep(): void {
    this.#awakeIn = -1;
  }

  wake(): void {
    if (this.#awakeIn === page.epoch) return;
    this.#awakeIn = page.epoch;
    this.#controls.queueFlush();
    const { ctx, parser } = this.recorder;
    if (parser.refresh() || this.#visibility !== page.visibility) this.replayer.pageChanged();
    this.#visibility = page.visibility;
    this.#face.refresh(ctx);
  }

  /** Catches up with the page between frames. Returns whether its context still does what it is told. */
  lookAtPage(): boolean {
    this.sleep();
    this.wake();
    return this.#face.isStandard;
  }

  startsAfresh(call: Call, x: number, y: number, width: number, height: number): boolean {
    const background = backgroundAfter(this.recorder, call, x, y, width, height);
    if (background === null) return false;
    this.#called();
    this.replayer.begin(background);
    return true;
  }

  recorded(draft: Entry): void {
    const isSafe = this.subjects.identify(draft, this.#called());
    this.replayer.add(draft);
    const { entries, numbers } = this.replayer.next;
    if (!isSafe) this.#controls.stepAside(REASONS.unrecordable(draft.call));
    else if (entries.length > MAX_CALLS || numbers > MAX_NUMBERS)
      this.#controls.stepAside(REASONS.tooManyCalls);
  }

  admit(image: CanvasImageSource): Admission | undefined {
    // An image may taint the canvas, and then it is too late to look.
    if (!this.#controls.ruleOutClip()) return undefined;
    const admitted = this.subjects.admit(image, () => this.#openBatch());
    return this.#controls.isRecording() ? admitted : undefined;
  }

  describePath(path: Path2D, tape: Tape): unknown {
    return this.subjects.describePath(path, tape);
  }

  hasRoomAt(depth: number): boolean {
    return this.#controls.stack.hasRoomFor(depth);
  }

  restoreBeyond(): void {
    // It may end a clip that the calls so far were made under.
    if (!this.#controls.ruleOutClip()) this.recorder.ctx.restore();
    else {
      this.native.restore();
      this.#controls.stack.restore();
    }
  }

  reset(): void {
    if (this.native.reset()) this.replayer.invalidate();
    this.#controls.stack.reset();
    this.#called();
    this.replayer.begin(undefined);
  }

  natively<T>(work: () => T): T {
    return this.#controls.natively(work);
  }

  #called(): Batch {
    this.wake();
    this.#reporter.calls++;
    return this.#openBatch();
  }

  #openBatch(): Batch {
    this.#batch ??= new Batch({
      paint: this.#controls.paint,
      samples: (source, rects) => this.replayer.next.sources.samples(source, rects),
    });
    return this.#batch;
  }
}
