import { opacityOf } from '@touchup/ink/internal';
import {
  type Context,
  costOfCall,
  costOfRecording,
  GPU_PRICES,
  type PixelEffect,
  SOFTWARE_PRICES,
  type Surface,
} from '@touchup/paint/internal';

// Of a path, neither the size nor a Path2D's segments are known.
const PATH_SIDE = 64;
const PATH_SEGMENTS = 20;

/** Since the last painting call that was sampled, on any context. Counting costs a hook less than asking whose they are. */
export const passedCalls = { segments: 0, saves: 0 };

/** Estimates what a frame costs from the calls that pass through. No pixel depends on it. */
export class FrameSampler {
  readonly #surface: Surface;
  #inSoftware = 0;
  #onGpu = 0;
  #recording = 0;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** Takes a painting call. The arguments are the app's, and may be anything. */
  add(method: string, args: ArrayLike<unknown>): void {
    const { ctx } = this.#surface;
    // Those before a frame's first painting call may be of any frame.
    const { segments, saves } = this.#recording > 0 ? passedCalls : { segments: 0, saves: 0 };
    passedCalls.segments = passedCalls.saves = 0;
    const first = args[0];
    let parts = typeof first === 'string' ? first.length : segments;
    let [width, height] = [0, 0];
    let effect: PixelEffect = 'none';
    if (method === 'drawImage') ({ width, height, effect } = imageOf(ctx, args));
    else if (method.endsWith('Rect')) [width, height] = [lengthOf(args[2]), lengthOf(args[3])];
    else if (typeof first === 'object') parts = PATH_SEGMENTS;
    if (method === 'fillRect' && typeof ctx.fillStyle === 'object') effect = 'shader';

    const blur = method === 'clearRect' ? 0 : ctx.shadowBlur;
    if (blur > 0 && opacityOf(ctx.shadowColor) !== 'transparent') {
      [width, height] = [width, height].map((side) => (side || PATH_SIDE) + 3 * blur);
      effect = 'shadow';
    }
    if (ctx.filter && ctx.filter !== 'none') effect = 'filter';
    const pixels = width * height && Math.min(width, ctx.canvas.width) * Math.min(height, ctx.canvas.height);
    this.#inSoftware +=
      costOfCall(SOFTWARE_PRICES, method, parts, pixels, effect) + saves * SOFTWARE_PRICES.save;
    this.#onGpu += costOfCall(GPU_PRICES, method, parts, pixels, effect) + saves * GPU_PRICES.save;
    this.#recording += costOfRecording(1 + saves, segments);
  }

  /** What recording could have saved of the frame. The rasteriser is not asked for less than `least`. */
  saving(least: number): number {
    const [inSoftware, onGpu] = [this.#inSoftware - this.#recording, this.#onGpu - this.#recording];
    if (Math.max(inSoftware, onGpu) <= least) return 0;
    return this.#surface.rasteriser.isLikelyOnGpu ? onGpu : inSoftware;
  }

  endFrame(): void {
    this.#inSoftware = this.#onGpu = this.#recording = 0;
  }
}

const lengthOf = (value: unknown): number => (typeof value === 'number' && Math.abs(value)) || 0;

/** The size of a `drawImage` in device pixels, and whether it is turned or scaled. */
function imageOf(
  ctx: Context,
  args: ArrayLike<unknown>,
): { width: number; height: number; effect: PixelEffect } {
  const image = args[0] as Partial<ImageBitmap> | undefined;
  const [fromWidth, fromHeight] = args.length > 5 ? [args[3], args[4]] : [image?.width, image?.height];
  const at = args.length > 5 ? 7 : 3;
  const { a, b, c, d } = ctx.getTransform();
  const width = Math.hypot(a, b) * lengthOf(args[at] ?? fromWidth);
  const height = Math.hypot(c, d) * lengthOf(args[at + 1] ?? fromHeight);
  const isCopy = b === 0 && width === fromWidth && height === fromHeight;
  return { width, height, effect: isCopy ? 'none' : 'shader' };
}
