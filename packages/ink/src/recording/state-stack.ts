import type { Matrix } from '@touchup/region';
import { ARGUMENTS } from './display-item.ts';
import { OpBuffer, RESTORE, ROTATE, SET_TRANSFORM } from './op-buffer.ts';
import { State } from './state.ts';

/** A path follows this many changes of transform after its last segment. Beyond that it is most likely forgotten. */
const MAX_IDLE_STEPS = 32;

/** The current path's op range begins here in its buffer. An item can put its own numbers before it, and copy nothing. */
export const PATH_START = ARGUMENTS + 1;

const isSingle = (value: number): boolean => Math.fround(value) === value;

/** A context's stack of drawing states, and its current path. Transforms and the path are kept as ops. */
export class StateStack {
  /** Only the first `depth + 1` are in use. */
  readonly levels: State[] = [new State()];
  depth = 0;
  /** Counts up, for whoever wants to know what the calls would have cost. */
  saves = 0;
  state: State = this.levels[0];
  /** Each level's op range shares or follows those of the levels below. */
  readonly transforms = new OpBuffer();
  /** True while the current path is one that the real context had before recording began. */
  isPathForeign = false;
  /** Empty until the path has a segment. From then on it also takes each change of transform. */
  readonly #path = new OpBuffer();
  /** Whether the next segment can go in the buffer with nothing before it. */
  #isPathOpen = false;
  #lastSegmentEnd = 0;
  #idleSteps = 0;

  reset(): void {
    this.depth = 0;
    this.state = this.levels[0];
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
    this.saves++;
    if (++this.depth === this.levels.length) this.levels.push(new State());
    this.levels[this.depth].copy(this.state);
    this.state = this.levels[this.depth];
  }

  restore(): void {
    this.state = this.levels[--this.depth];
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

  /** Replaces the transform's op range by its product. */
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

  beginPath(): void {
    this.#path.length = this.#idleSteps = 0;
    this.isPathForeign = this.#isPathOpen = false;
  }

  /** The buffer that the path's next segment goes into. */
  get path(): OpBuffer {
    if (!this.#isPathOpen) this.#openPath();
    return this.#path;
  }

  #openPath(): void {
    if (this.#path.length === 0) {
      this.#path.length = PATH_START;
      this.writeTransform(this.#path);
    } else if (this.#idleSteps > MAX_IDLE_STEPS) this.#writeRestore();
    this.#idleSteps = 0;
    this.#isPathOpen = true;
  }

  writeTransform(buffer: OpBuffer): void {
    const { transformStart, transformEnd } = this.state;
    if (transformEnd > transformStart) buffer.append(this.transforms.values, transformStart, transformEnd);
  }

  /** Writes an op range that ends with the current path and the current transform. */
  writePath(buffer: OpBuffer): void {
    if (!this.hasPath) this.writeTransform(buffer);
    else {
      const { values, length } = this.path;
      buffer.append(values, PATH_START, length);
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
    return this.depth > 0 ? this.levels[this.depth - 1].transformEnd : 0;
  }
}

const FRESH = /* @__PURE__ */ new State();

function areSingle(a: number, b: number, c: number, d: number, e: number, f: number): boolean {
  return isSingle(a) && isSingle(b) && isSingle(c) && isSingle(d) && isSingle(e) && isSingle(f);
}
