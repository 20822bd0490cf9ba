import { inkOfPixels } from '@touchup/ink/internal';
import { type Canvas, type Context, createScratch, release } from '@touchup/paint/internal';
import { type Box, makeBox } from '@touchup/region/internal';
import { tagOf, watchOf } from './watch.ts';

/** A larger canvas is looked at scaled down to see whether it is blank, and is taken to be full of ink. */
const MAX_SIDE = 512;

const loadStates = new WeakMap<object, string>();
let lens: Context | undefined;

export function isCanvas(source: unknown): source is Canvas {
  const tag = tagOf(source);
  return tag === 'HTMLCanvasElement' || tag === 'OffscreenCanvas';
}

/** Equal while an image looks the same. Null for one that may change at any time, as a video does. */
export function idOfImage(source: CanvasImageSource): number | string | null {
  const watch = watchOf(source);
  if (isCanvas(source)) {
    watch.is2d ??= has2dContext(source);
    return watch.is2d ? watch.id : null;
  }
  const tag = tagOf(source);
  if (tag === 'HTMLImageElement') {
    const { complete, currentSrc } = source as HTMLImageElement;
    if (!complete) return null;
    if (loadStates.get(source) !== currentSrc) watch.willChange();
    loadStates.set(source, currentSrc);
  } else if (tag !== 'ImageBitmap' && tag !== 'VideoFrame') return null;
  return watch.id;
}

/** What to replay for an image that cannot be watched. A WebGL canvas may change within the task, so it is copied. */
export function standInFor(source: CanvasImageSource): CanvasImageSource {
  if (!isCanvas(source)) return source;
  const copy = createScratch(source.width, source.height);
  copy.drawImage(source, 0, 0);
  return copy.canvas;
}

/** The box of a small canvas's pixels that are not transparent. Libraries cache small shapes on much larger ones. */
export function inkOfCanvas(canvas: Canvas): Box | undefined {
  if (canvas.width > MAX_SIDE || canvas.height > MAX_SIDE) return undefined;
  const watch = watchOf(canvas);
  watch.ink ??= findInk(canvas);
  return watch.ink;
}

/** Asking a canvas that has no context would give it one for good. One that shows anything has one. */
function has2dContext(canvas: Canvas): boolean {
  try {
    const ink = findInk(canvas);
    return ink.left < ink.right && canvas.getContext('2d') !== null;
  } catch {
    return false;
  }
}

function findInk(canvas: Canvas): Box {
  const [width, height] = [canvas.width, canvas.height].map((side) => Math.min(side, MAX_SIDE));
  lens ??= createScratch(MAX_SIDE, MAX_SIDE, undefined, true);
  try {
    lens.clearRect(0, 0, width, height);
    lens.drawImage(canvas, 0, 0, width, height);
    return inkOfPixels(lens.getImageData(0, 0, width, height));
  } catch {
    // It is tainted, and so is the lens now.
    release(lens);
    lens = undefined;
    return makeBox(0, 0, canvas.width, canvas.height);
  }
}
