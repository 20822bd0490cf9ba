// What the in-page cases share. They run on every rasteriser alike, so they use no test runner.
import { PaintScheduler, Region } from 'touchup';
import { seededRandom } from '../../scripts/random.ts';

export const query = new URLSearchParams(globalThis.location?.search);
export const RASTERISER = query.get('rasteriser') ?? 'software';
/** WebKitGTK draws on a GPU too, or on an emulated one. */
export const IS_GPU = RASTERISER === 'gpu' || RASTERISER === 'webkit';

export const MODES = ['clip', 'exact'];
export const rect = (x, y, width, height) => ({ x, y, width, height });
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export async function frames(count) {
  for (let i = 0; i < count; i++) await nextFrame();
}

export function assert(condition, message) {
  if (!condition) throw new Error(message);
}

export function equal(actual, expected, what = 'value') {
  const [a, b] = [actual, expected].map((value) => JSON.stringify(value));
  assert(a === b, `${what}: expected ${b}, got ${a}`);
}

export function throws(call, pattern) {
  let message = 'nothing';
  try {
    call();
  } catch (error) {
    message = String(error);
  }
  assert(pattern.test(message), `expected ${pattern} to be thrown, got ${message}`);
}

/** One case for each variant, named after it. */
export function each(name, variants, run) {
  return Object.fromEntries(variants.map((variant) => [`${name} (${variant})`, () => run(variant)]));
}

export function seeded(seed) {
  const next = seededRandom(seed);
  const range = (min, max) => min + next() * (max - min);
  return {
    range,
    whole: (min, max) => Math.floor(range(min, max + 1)),
    chance: (odds) => next() < odds,
    pick: (choices) => choices[Math.floor(next() * choices.length)],
    color: () => `hsl(${Math.floor(next() * 360)} 70% 45% / ${next() < 0.5 ? 1 : 0.6})`,
  };
}

export function addCanvas(css = '', parent = document.body) {
  const canvas = parent.ownerDocument.createElement('canvas');
  canvas.style.cssText = css;
  parent.append(canvas);
  return canvas;
}

export async function addIframe() {
  const iframe = Object.assign(document.createElement('iframe'), {
    srcdoc: '<!doctype html><body>',
    width: 500,
    height: 300,
  });
  await new Promise((resolve) => {
    iframe.onload = resolve;
    document.body.append(iframe);
  });
  return iframe;
}

export function blankContext(width, height, settings = undefined) {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', settings);
}

/** Reads a copy, so that the canvas stays on the GPU if it is there. */
export function snapshot(canvas) {
  const ctx = blankContext(canvas.width, canvas.height, { willReadFrequently: true });
  ctx.drawImage(canvas, 0, 0);
  return ctx.getImageData(0, 0, canvas.width, canvas.height);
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

export function addHtml(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  return document.body.lastElementChild;
}

export async function loadImage(attributes) {
  const image = Object.assign(new Image(), attributes);
  await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject }));
  return image;
}

/** A web font made from an installed one, at another size so that it is plainly not the fallback. */
export function localFont(
  family,
  sizeAdjust = '200%',
  names = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo Regular', 'Consolas'],
) {
  return new FontFace(family, names.map((name) => `local("${name}")`).join(), { sizeAdjust });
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

/**
 * Exact mode allows nothing in software. On a GPU it allows what two plain repaints differ by, as the `browsers`
 * cases show: one level anywhere, and two samples of four in a few specks.
 * Clip mode allows anti-aliasing: some difference, and only next to an edge.
 */
export function assertSamePicture(actual, expected, mode, what = 'stale') {
  equal([actual.width, actual.height], [expected.width, expected.height], `${what}: size`);
  if (mode === 'clip') {
    assertClose(actual, expected, 96, what);
    assertOnEdges(differing(actual, expected, 2), expected, what);
  } else if (IS_GPU) {
    const specks = differing(actual, expected, 1);
    if (specks.isEmpty) return;
    assertClose(actual, expected, 129, what);
    const isRare = specks.area <= 8 + (actual.width * actual.height) / 8000;
    if (!isRare || specks.components().some(({ area }) => area > 8)) assertClose(actual, expected, 1, what);
  } else assertClose(actual, expected, 0, what);
}

/** A scheduler over a list of `{ bounds, draw }`, painted once. `check` flushes and compares with the oracle. */
export function stage(shapes, options = {}, canvas = addCanvas()) {
  const drawAll = (ctx, isWanted = () => true) => {
    for (const shape of shapes) {
      if (!isWanted(shape.bounds)) continue;
      ctx.save();
      shape.draw(ctx);
      ctx.restore();
    }
  };
  const scheduler = new PaintScheduler(canvas, {
    size: { width: 320, height: 200 },
    pixelRatio: 1,
    paint: (ctx, pass) => drawAll(ctx, pass.intersects),
    ...options,
  });
  scheduler.flush();
  const expected = () => fullRepaint(canvas, drawAll, scheduler.pixelRatio, options.background);
  return {
    canvas,
    scheduler,
    expected,
    move(shape, dx, dy) {
      scheduler.invalidate(shape.bounds);
      shape.bounds = { ...shape.bounds, x: shape.bounds.x + dx, y: shape.bounds.y + dy };
      scheduler.invalidate(shape.bounds);
    },
    check(mode = options.mode ?? 'clip') {
      const stats = scheduler.flush();
      assertSamePicture(snapshot(canvas), expected(), mode);
      return stats;
    },
  };
}

export function box(x, y, width, height, color = 'crimson') {
  return {
    bounds: rect(x, y, width, height),
    color,
    draw(ctx) {
      ctx.fillStyle = this.color;
      ctx.fillRect(this.bounds.x, this.bounds.y, this.bounds.width, this.bounds.height);
    },
  };
}

export function disc(x, y, radius, color = 'teal') {
  return {
    bounds: rect(x - radius, y - radius, 2 * radius, 2 * radius),
    draw(ctx) {
      ctx.fillStyle = color;
      ctx.beginPath();
      ctx.arc(this.bounds.x + radius, this.bounds.y + radius, radius, 0, 2 * Math.PI);
      ctx.fill();
    },
  };
}

export function label(text, x, y) {
  const ctx = blankContext(1, 1);
  const font = '16px sans-serif';
  ctx.font = font;
  return {
    bounds: rect(x, y, ctx.measureText(text).width, 20),
    draw(target) {
      target.font = font;
      target.fillText(text, this.bounds.x, this.bounds.y + 15);
    },
  };
}

/** Runs `body` with a property of an object replaced, or removed if there is no descriptor. */
export async function withProperty(object, name, descriptor, body) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  if (descriptor) Object.defineProperty(object, name, { configurable: true, ...descriptor });
  else delete object[name];
  try {
    return await body();
  } finally {
    if (original) Object.defineProperty(object, name, original);
    else delete object[name];
  }
}

/** Runs `body` while every call of a method is shown to `onCall`. */
export function spying(object, name, onCall, body) {
  const original = object[name];
  function value(...args) {
    const result = original.apply(this, args);
    onCall(this, args, result);
    return result;
  }
  return withProperty(object, name, { value, writable: true }, body);
}

/** The uncaught errors reported while `body` runs. */
export async function reportedErrors(body) {
  const messages = [];
  const onError = (event) => {
    messages.push(event.error?.message ?? event.message);
    event.preventDefault();
  };
  addEventListener('error', onError);
  try {
    await body();
  } finally {
    removeEventListener('error', onError);
  }
  return messages;
}
