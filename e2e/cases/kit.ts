// What the in-page cases share. They run in Chromium and Firefox alike, so they use no test runner.
import { PaintScheduler, Region } from 'touchup';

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
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
  };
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

function blankContext(width, height) {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
}

export function snapshot(canvas) {
  const ctx = blankContext(canvas.width, canvas.height);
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

/** The pixels at which a premultiplied channel differs by more than `tolerance`; at 0, any byte. */
export function differing({ data: a, width, height }, { data: b }, tolerance = 0) {
  const data = new Uint8Array(width * height);
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i] && a[i | 3] === b[i | 3]) continue;
    const difference = i % 4 === 3 ? a[i] - b[i] : (a[i] * a[i | 3] - b[i] * b[i | 3]) / 255;
    if (tolerance === 0 || Math.abs(difference) > tolerance) data[i >> 2] = 1;
  }
  return Region.fromMask({ data, width, height });
}

export function assertEmpty(region, what) {
  assert(region.isEmpty, `${what}: ${region.area} pixels in ${JSON.stringify(region.bounds)}`);
}

/** Exact mode allows nothing. Clip mode allows anti-aliasing: some difference, and only next to an edge. */
export function assertSamePicture(actual, expected, mode, what = 'stale') {
  if (mode === 'exact') return assertEmpty(differing(actual, expected), what);
  assertEmpty(differing(actual, expected, 96), what);
  const words = new Int32Array(expected.data.buffer);
  for (const { x, y, width, height } of differing(actual, expected, 2)) {
    for (let i = 0; i < width * height; i++) {
      const at = (y + Math.floor(i / width)) * expected.width + x + (i % width);
      const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => words[at + dy * expected.width + dx]));
      assert(new Set(around).size > 1, `${what}: a flat pixel near (${x}, ${y})`);
    }
  }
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
