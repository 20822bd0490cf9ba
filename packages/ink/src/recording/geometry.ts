import type { Matrix, Rect } from '@touchup/region';
import { ARGUMENTS } from './entry.ts';
import { State } from './state.ts';
import { ARITY, CLOSE, RECT, RESTORE, ROTATE, SET_TRANSFORM, Tape } from './tape.ts';

/** A path follows this many changes of transform after its last segment. Beyond that it is most likely forgotten. */
const MAX_IDLE_STEPS = 32;

/** The current path's program begins here on its tape. An entry can put its own numbers before it, and copy nothing. */
export const PATH_START = ARGUMENTS + 1;

const isSingle = (value: number): boolean => Math.fround(value) === value;

/** The stack of states, with the programs of their transforms and of the current path. */
export class Geometry {
  /** Only the first `depth + 1` are in use. */
  readonly stack: State[] = [new State()];
  depth = 0;
  state: State = this.stack[0];
  /** Each level's program shares or follows those of the levels below. */
  readonly transforms = new Tape();
  /** True while the current path is one that the real context had before recording began. */
  isPathForeign = false;
  /** Empty until the path has a segment. From then on it also takes each change of transform. */
  readonly #path = new Tape();
  /** Whether the next segment can go on the tape with nothing before it. */
  #isPathOpen = false;
  #firstSegmentStart = 0;
  #lastSegmentEnd = 0;
  #idleSteps = 0;

  reset(): void {
    this.depth = 0;
    this.state = this.stack[0];
    this.state.copy(FRESH);
  }

  /** The one state on the stack is replaced by a default one with this transform. The path stays. */
  restart({ a, b, c, d, e, f }: Matrix): void {
    this.reset();
    this.state.matrix.set(a, b, c, d, e, f);
    this.state.isExact = areSingle(a, b, c, d, e, f);
    this.collapseTransform();
    this.#restored();
  }

  save(): void {
    if (++this.depth === this.stack.length) this.stack.push(new State());
    this.stack[this.depth].copy(this.state);
    this.state = this.stack[this.depth];
  }

  restore(): void {
    this.state = this.stack[--this.depth];
    this.#restored();
  }

  transform(operation: number, a: number, b: number, c: number, d: number, e: number, f: number): void {
    if (this.#followsStep()) this.#path.write(operation, a, b, c, d, e, f);
    const { state, transforms } = this;
    if (operation === SET_TRANSFORM) this.#clearTransform();
    const at = state.transformEnd;
    transforms.length = at;
    transforms.write(operation, a, b, c, d, e, f);
    state.transformEnd = transforms.length;
    const { matrix } = state;
    matrix.apply(transforms.values, at);
    state.isExact &&=
      (operation !== ROTATE || a === 0) &&
      areSingle(a, b, c, d, e, f) &&
      areSingle(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
    if (state.isExact) this.collapseTransform();
  }

  /** Replaces the transform's program by its product. */
  collapseTransform(): void {
    const { state, transforms } = this;
    const { matrix } = state;
    transforms.length = state.transformStart = this.#floor();
    if (!matrix.isIdentity)
      transforms.write(SET_TRANSFORM, matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
    state.transformEnd = transforms.length;
  }

  get hasPath(): boolean {
    return this.#path.length > 0;
  }

  /** The path, if it is one rectangle under the transform that still holds. */
  get loneRect(): Rect | undefined {
    const { values, length } = this.#path;
    const at = this.#firstSegmentStart;
    const end = at + 1 + ARITY[RECT];
    const isLone = length === end || (length === end + 1 && values[end] === CLOSE);
    if (!isLone || values[at] !== RECT || this.#idleSteps > 0) return undefined;
    return { x: values[at + 1], y: values[at + 2], width: values[at + 3], height: values[at + 4] };
  }

  beginPath(): void {
    this.#path.length = this.#idleSteps = 0;
    this.isPathForeign = this.#isPathOpen = false;
  }

  /** The tape that the path's next segment goes on. */
  get path(): Tape {
    if (!this.#isPathOpen) this.#openPath();
    return this.#path;
  }

  #openPath(): void {
    if (this.#path.length === 0) {
      this.#path.length = PATH_START;
      this.writeTransform(this.#path);
      this.#firstSegmentStart = this.#path.length;
    } else if (this.#idleSteps > MAX_IDLE_STEPS) this.#writeRestore();
    this.#idleSteps = 0;
    this.#isPathOpen = true;
  }

  writeTransform(tape: Tape): void {
    const { transformStart, transformEnd } = this.state;
    if (transformEnd > transformStart) tape.append(this.transforms.values, transformStart, transformEnd);
  }

  /** Writes a program that ends with the current path and the current transform. */
  writePath(tape: Tape): void {
    if (!this.hasPath) this.writeTransform(tape);
    else {
      const { values, length } = this.path;
      tape.append(values, PATH_START, length);
    }
  }

  /** The transform has been replaced by an earlier one. */
  #restored(): void {
    if (this.#followsStep()) this.#writeRestore();
  }

  #followsStep(): boolean {
    if (!this.hasPath) return false;
    this.#isPathOpen = false;
    if (this.#idleSteps++ === 0) this.#lastSegmentEnd = this.#path.length;
    if (this.#idleSteps <= MAX_IDLE_STEPS) return true;
    this.#path.length = this.#lastSegmentEnd;
    return false;
  }

  #writeRestore(): void {
    this.#path.write(RESTORE, this.state.transformEnd - this.state.transformStart);
    this.writeTransform(this.#path);
  }

  #clearTransform(): void {
    this.state.transformStart = this.state.transformEnd = this.#floor();
    this.state.isExact = true;
  }

  #floor(): number {
    return this.depth > 0 ? this.stack[this.depth - 1].transformEnd : 0;
  }
}

const FRESH = /* @__PURE__ */ new State();

function areSingle(a: number, b: number, c: number, d: number, e: number, f: number): boolean {
  return isSingle(a) && isSingle(b) && isSingle(c) && isSingle(d) && isSingle(e) && isSingle(f);
}
