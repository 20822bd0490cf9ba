// The oracles, and the ways to compare a picture with them.

import { Region } from 'touchup';
import { assert, equal, IS_GPU } from './cases.ts';
import { blankContext } from './page.ts';

/** A new one for each picture costs more than reading it. */
let reader = null;

/** The browser's own, from before any hook. */
const drawUnseen = globalThis.CanvasRenderingContext2D?.prototype.drawImage;

/** Reads a copy, so that the canvas stays on the GPU if it is there. */
export const snapshot = (canvas) => copyOf(canvas, CanvasRenderingContext2D.prototype.drawImage);

/** The same as a screen gets it: the drop-in sees no read, so it neither paints nor settles anything. */
export const glance = (canvas) => copyOf(canvas, drawUnseen);

function copyOf(canvas, drawImage) {
  const { width, height } = canvas;
  const isUsable =
    reader?.canvas.width === width &&
    reader.canvas.height === height &&
    // One that `accelerateAll` has taken is no witness.
    Object.getPrototypeOf(reader) === CanvasRenderingContext2D.prototype;
  if (isUsable) reader.clearRect(0, 0, width, height);
  else reader = blankContext(width, height, { willReadFrequently: true });
  drawImage.call(reader, canvas, 0, 0);
  return reader.getImageData(0, 0, width, height);
}

/** The oracle: the same drawing on a new canvas, with no help from the library. */
export function fullRepaint({ width, height }, draw, ratio = 1, background = undefined) {
  const ctx = blankContext(width, height);
  if (background) {
    ctx.fillStyle = background;
    ctx.fillRect(0, 0, width, height);
    ctx.fillStyle = '#000';
  }
  ctx.scale(ratio, ratio);
  draw(ctx);
  return snapshot(ctx.canvas);
}

/** The oracle for what depends on the page: a plain canvas in the same place, with the same attributes. */
export function plainBeside(canvas, draw, ratio = 1) {
  const plain = canvas.cloneNode();
  canvas.after(plain);
  const ctx = plain.getContext('2d');
  // Chromium tells a context of its colour scheme only when styles are computed.
  plain.getBoundingClientRect();
  ctx.scale(ratio, ratio);
  draw(ctx);
  const picture = snapshot(plain);
  plain.remove();
  return picture;
}

const premultiplied = (bytes, i) => (i % 4 === 3 ? bytes[i] : Math.round((bytes[i] * bytes[i | 3]) / 255));

/** The pixels at which a premultiplied channel differs by more than `tolerance`; at 0, any byte. */
export function differing({ data: a, width, height }, { data: b }, tolerance = 0) {
  const data = new Uint8Array(width * height);
  const [wordsA, wordsB] = [a, b].map(({ buffer }) => new Int32Array(buffer));
  for (let i = 0; i < a.length; i++) {
    while (i % 4 === 0 && i < a.length && wordsA[i >> 2] === wordsB[i >> 2]) i += 4;
    if (a[i] === b[i] && a[i | 3] === b[i | 3]) continue;
    const difference = premultiplied(a, i) - premultiplied(b, i);
    if (tolerance === 0 || Math.abs(difference) > tolerance) data[i >> 2] = 1;
  }
  return Region.fromMask({ data, width, height });
}

export function assertEmpty(region, what) {
  assert(region.isEmpty, `${what}: ${region.area} pixels in ${JSON.stringify(region.bounds)}`);
}

export function assertClose(actual, expected, tolerance, what) {
  const wrong = differing(actual, expected, tolerance);
  if (wrong.isEmpty) return;
  let worst = tolerance + 1;
  while (!differing(actual, expected, worst).isEmpty) worst += Math.ceil(worst / 8);
  assertEmpty(wrong, `${what}, by up to ${worst}`);
}

/** Whether all of a region lies on edges of the picture: no pixel of it has eight neighbours of its own colour. */
function assertOnEdges(region, picture, what) {
  const words = new Int32Array(picture.data.buffer);
  for (const { x, y, width, height } of region) {
    for (let i = 0; i < width * height; i++) {
      const at = (y + Math.floor(i / width)) * picture.width + x + (i % width);
      const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => words[at + dy * picture.width + dx]));
      assert(new Set(around).size > 1, `${what}: a flat pixel near (${x}, ${y})`);
    }
  }
}

/** Where a clip cuts a rectangle, a GPU may put a lone pixel beside it, as the browser's habits show. */
function withoutStrays(region) {
  const strays = IS_GPU ? region.components().filter(({ area }) => area === 1) : [];
  return region.subtract(Region.fromRects(strays.map(({ bounds }) => bounds)));
}

const areSpecks = (region, { width, height }) =>
  region.area <= 8 + (width * height) / 8000 && region.components().every(({ area }) => area <= 8);

/**
 * Exact mode allows nothing in software. On a GPU it allows what two plain repaints differ by, as the browser's
 * habits show: one level anywhere, and two samples of four in a few specks.
 * Clip mode allows anti-aliasing: some difference, and only next to an edge.
 * A shifted picture has both, as the canvas's edge has cut its shapes elsewhere. Its gradients are dithered otherwise.
 */
export function assertSamePicture(actual, expected, mode, what = 'stale') {
  equal([actual.width, actual.height], [expected.width, expected.height], `${what}: size`);
  if (mode === 'clip') {
    assertClose(actual, expected, 96, what);
    assertOnEdges(differing(actual, expected, 2), expected, what);
  } else if (mode === 'shifted') {
    assertClose(actual, expected, 192, what);
    if (!areSpecks(differing(actual, expected, 96), actual)) assertClose(actual, expected, 96, what);
    assertOnEdges(withoutStrays(differing(actual, expected, 8)), expected, what);
  } else if (IS_GPU) {
    const specks = differing(actual, expected, 1);
    if (specks.isEmpty) return;
    assertClose(actual, expected, 129, what);
    if (!areSpecks(specks, actual)) assertClose(actual, expected, 1, what);
  } else assertClose(actual, expected, 0, what);
}
