import { type Context, Fence } from '@touchup/paint/internal';
import { InkRecorder } from './ink-recorder.ts';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method>;

// What each method of a context means for the ink, and where its coordinates are among the arguments.
const PATH_METHODS: Record<string, number> = {
  moveTo: 2,
  lineTo: 2,
  quadraticCurveTo: 4,
  bezierCurveTo: 6,
  arc: 5,
  arcTo: 5,
  ellipse: 7,
  rect: 4,
  roundRect: 4,
  closePath: 0,
};
const PAINT_METHODS: Record<string, [from: number, to: number]> = {
  fill: [0, 0],
  stroke: [0, 0],
  clip: [0, 0],
  fillRect: [0, 4],
  strokeRect: [0, 4],
  clearRect: [0, 4],
  fillText: [1, 4],
  strokeText: [1, 4],
  drawImage: [1, 9],
};
const STATE_METHODS = /^(save|restore|beginPath)$/;
const RELATIVE_TRANSFORMS = /^(translate|rotate|scale|transform)$/;
const ABSOLUTE_TRANSFORMS = /^(re)?setTransform$/;
const INKLESS_METHODS = /^(create|isPointIn|isContextLost|getContextAttributes|getTransform|[gs]etLineDash)/;

/** Converts arguments to numbers as a context does. False if one is not finite, which voids the call. */
function coerce(args: unknown[], from: number, to: number): boolean {
  for (let i = from; i < Math.min(to, args.length); i++) {
    // This is `maxWidth` left out, or else a NaN that makes the recorder give up.
    if (args[i] === undefined && from > 0) continue;
    args[i] = Number(args[i]);
    if (!Number.isFinite(args[i])) return false;
  }
  return true;
}

/**
 * Runs drawing code without rasterising it. The code gets a stand-in for a real context: that context keeps
 * the state and answers questions, just as it would when drawing, while the calls that paint go to a recorder.
 */
export class Probe {
  readonly #ctx: Context;
  readonly #standIn: Context;
  #recorder: InkRecorder;

  constructor(ctx: Context) {
    this.#ctx = ctx;
    this.#recorder = new InkRecorder(ctx);
    Fence.around(ctx);
    const methods = new Map<PropertyKey, Method>();
    this.#standIn = new Proxy(ctx, {
      set: (_, name, value) => {
        const before = Reflect.get(ctx, name);
        const isSet = Reflect.set(ctx, name, value);
        this.#recorder.styles.assigned(String(name), before, Reflect.get(ctx, name));
        return isSet;
      },
      get: (_, name) => {
        // Code that looks at the canvas may size its drawing by it.
        if (name === 'canvas') this.#recorder.giveUp();
        const value = methods.get(name) ?? Reflect.get(ctx, name);
        this.#recorder.styles.used(String(name), typeof value === 'function');
        if (typeof value !== 'function' || name === 'constructor') return value;
        if (!methods.has(name)) methods.set(name, this.#intercept(String(name), value));
        return methods.get(name);
      },
    });
  }

  record(draw: (ctx: Context) => void, pixelRatio: number): InkRecorder {
    this.#recorder = new InkRecorder(this.#ctx);
    Fence.around(this.#ctx).run(() => {
      this.#ctx.scale(pixelRatio, pixelRatio);
      draw(this.#standIn);
    });
    return this.#recorder;
  }

  #intercept(name: string, real: Method): Method {
    const tell = (target: object, args: unknown[]): unknown => (target as Methods)[name](...args);
    if (Object.hasOwn(PAINT_METHODS, name)) {
      return (...args) => (coerce(args, ...PAINT_METHODS[name]) ? tell(this.#recorder, args) : undefined);
    }
    const follow = (args: unknown[]): void => {
      const recorder = this.#recorder;
      if (Object.hasOwn(PATH_METHODS, name)) {
        if (coerce(args, 0, PATH_METHODS[name])) tell(recorder.path, args);
      } else if (STATE_METHODS.test(name)) tell(recorder, args);
      else if (RELATIVE_TRANSFORMS.test(name)) recorder.transformChanged();
      else if (ABSOLUTE_TRANSFORMS.test(name)) {
        recorder.transformChanged();
        recorder.isAbsolute = true;
      } else if (name === 'measureText') recorder.hasText = true;
      else if (!INKLESS_METHODS.test(name)) recorder.giveUp();
    };
    return (...args) => {
      const result = real.apply(this.#ctx, args);
      follow(args);
      return result;
    };
  }
}
