// The drop-in's own interface: what it reports, when it steps aside, and what it leaves behind.

import { flashRepaints, Region } from 'touchup';
import { accelerate, accelerateAll } from 'touchup/auto';
import {
  addCanvas,
  addIframe,
  assert,
  assertEmpty,
  assertSamePicture,
  blankContext,
  each,
  equal,
  frames,
  rect,
  reportedErrors,
  snapshot,
  throws,
  withProperty,
} from '../kit/index.ts';
import { useLowOverheads, useRealOverheads } from './prices.ts';
import { crowd, HEIGHT, newCanvas, twice, WIDTH } from './twice.ts';

/** A grid of squares, drawn in the given order. Returns the frame's stats. */
function squares(handle, order = [...Array(300).keys()], shift = 0) {
  const ctx = handle.canvas.getContext('2d');
  ctx.clearRect(0, 0, WIDTH, HEIGHT);
  for (const i of order) ctx.fillRect((i % 20) * 20 + 4 + shift, Math.floor(i / 20) * 20 + 4, 9, 9);
  return handle.flush();
}

const membersOf = (...classes) =>
  classes.flatMap(({ prototype }) =>
    Object.values(Object.getOwnPropertyDescriptors(prototype)).map(({ value, set }) => value ?? set),
  );

const PASSING = {
  'the frame is cheap': (handle) => squares(handle, [1, 2, 3]),
  'too much has changed': (handle, frame) => squares(handle, undefined, (frame % 3) * 1.3),
  'the canvas is not cleared': (handle) => [crowd(handle.canvas.getContext('2d')), handle.flush()][1],
};

export default {
  'a frame equal to the last paints nothing'() {
    const handle = accelerate(newCanvas());
    equal(squares(handle).reason, 'no earlier frame to compare with');
    const { calls, replayed, rects, paintedPixels, reason, canvas } = squares(handle);
    equal(
      [calls, replayed, rects, paintedPixels, reason, canvas === handle.canvas],
      [301, 0, [], 0, undefined, true],
    );
    equal(handle.flush(), undefined);
  },

  ...each('only the entry is damaged that', ['comes', 'goes', 'goes up', 'goes down'], (change) => {
    const handle = accelerate(newCanvas());
    const others = [...Array(300).keys()].filter((i) => i !== 45);
    const [low, high] = [others.toSpliced(3, 0, 45), others.toSpliced(280, 0, 45)];
    const orders = {
      comes: [others, low],
      goes: [low, others],
      'goes up': [low, high],
      'goes down': [high, low],
    };
    const { damage, replayed } = orders[change].map((order) => squares(handle, order))[1];
    equal([damage, replayed], [Region.fromRect(rect(103, 43, 11, 11)), change === 'goes' ? 0 : 1]);
    assertEmpty(handle.verify(), 'verify');
  }),

  async 'a background that is filled as a path begins a frame, and stays the path'() {
    const stats = await twice(async ({ ctx, ask, show }) => {
      for (const shift of [0, 0, 0, 9]) {
        ctx.resetTransform();
        ctx.fillStyle = 'white';
        ctx.beginPath();
        ctx.rect(shift, 0, WIDTH, HEIGHT);
        // This moves neither the path nor the fill.
        if (shift) ctx.translate(-shift, 0);
        ctx.fill();
        ask('the path', () => ctx.isPointInPath(20, 20));
        crowd(ctx);
        await show();
      }
    });
    equal(
      stats.map(({ replayed }) => replayed),
      [151, 0, 0, 151],
    );
  },

  'texts that differ only where the hash does not look are told apart': () =>
    twice(async ({ ctx, show }) => {
      for (const first of 'AABC') {
        ctx.clearRect(0, 0, WIDTH, HEIGHT);
        if (first === 'B') ctx.fillRect(0, 0, 1, 1);
        crowd(ctx);
        ctx.fillText(first + ' and so on'.repeat(20), 9, 20);
        await show();
      }
    }),

  ...each('calls pass through, and recording comes back, after', Object.keys(PASSING), (reason) => {
    if (reason.includes('cheap')) useRealOverheads();
    const handle = accelerate(newCanvas());
    const reasons = Array.from({ length: 12 }, (_, frame) => PASSING[reason](handle, frame).reason);
    equal(reasons.slice(6), Array(6).fill(reason));
    useLowOverheads();
    const later = Array.from({ length: 130 }, () => squares(handle));
    equal(later.at(-1).replayed, 0);
  }),

  async 'past 200,000 calls in a frame nothing is dropped'() {
    const stats = await twice(async ({ ctx, show }) => {
      ctx.clearRect(0, 0, WIDTH, HEIGHT);
      for (let i = 0; i < 200_100; i++) ctx.fillRect(i % 5000 ? -9 : i / 500, i < 200_000 ? 9 : 30, 3, 3);
      ctx.fillRect(99, 99, 9, 9);
      await show();
    });
    equal(
      stats.map(({ reason, calls }) => [reason, calls]),
      [['too many calls in one frame', 200_102]],
    );
  },

  'verify finds a change that could not be seen, and invalidate mends it'() {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    const handle = accelerate(newCanvas());
    squares(handle);
    putImageData.call(handle.canvas.getContext('2d'), new ImageData(9, 9), 4, 4);
    squares(handle);
    equal(handle.verify(), Region.fromRect(rect(4, 4, 9, 9)));
    handle.invalidate();
    equal(squares(handle).full, true);
    assertEmpty(handle.verify(), 'verify');
  },

  'after dispose the context carries on with its pixels, state, stack and path': () =>
    twice(async ({ ctx, handle, ask, show }) => {
      ctx.clearRect(0, 0, WIDTH, HEIGHT);
      crowd(ctx);
      Object.assign(ctx, { strokeStyle: 'teal', font: '20px serif', lineWidth: 3 }).rotate(0.1);
      ctx.save();
      ctx.beginPath();
      ctx.arc(90, 90, 70, 0, 7);
      ctx.clip();
      ctx.scale(2, 1);
      ctx.lineTo(9, 9);
      handle?.dispose();
      ask('prototype', () => Object.getPrototypeOf(ctx) === CanvasRenderingContext2D.prototype);
      ctx.fill();
      ctx.restore();
      ctx.stroke();
      ctx.fillText('Still here', 200, 99);
      await show();
    }),

  async 'it takes over a context that has state, a stack and a path'() {
    function play(switchOn) {
      const ctx = newCanvas().getContext('2d');
      Object.assign(ctx, { fillStyle: 'teal', letterSpacing: '3px', wordSpacing: '9px' }).translate(9, 9);
      ctx.save();
      ctx.scale(2, 2);
      ctx.rect(0, 0, 20, 20);
      switchOn?.(ctx.canvas);
      ctx.fillText('Spaced out', 30, 30);
      ctx.restore();
      ctx.fillRect(99, 99, 9, 9);
      ctx.fill();
      return snapshot(ctx.canvas);
    }
    const expected = play();
    assertSamePicture(play(accelerate), expected, 'exact');
  },

  'the hooks go in with the first handle, and out with the last'() {
    const classes = [CanvasRenderingContext2D, HTMLCanvasElement, Path2D, HTMLImageElement, CanvasGradient];
    const [members, Path] = [membersOf(...classes), Path2D];
    const isNative = () =>
      Path2D === Path && membersOf(...classes).every((member, i) => member === members[i]);
    const [first, second] = [accelerate(newCanvas()), accelerate(newCanvas(true))];
    assert(accelerate(first.canvas) === first, 'a second call gives another handle');
    assert(new Path2D() instanceof Path && first.canvas.getContext('2d') instanceof classes[0], 'instanceof');
    first.dispose();
    first.dispose();
    equal(isNative(), false);
    second.dispose();
    equal(isNative(), true);
    throws(() => first.verify(), /after dispose/);
  },

  'bad input gets a clear error'() {
    throws(() => accelerate(document.body), /canvas must be a canvas or an OffscreenCanvas/);
    throws(() => accelerate(null), /got null/);
    throws(() => accelerate(newCanvas(), { onFrame: 3 }), /onFrame must be a function, got 3/);
  },

  async 'the first getContext after accelerate decides the kind and the settings'() {
    const [canvas, other] = [newCanvas(), newCanvas()];
    const handle = accelerate(canvas);
    accelerate(other);
    await null;
    assert(other.getContext('bitmaprenderer'), 'it was given a context');
    const ctx = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
    const plain = newCanvas().getContext('2d', { alpha: false, willReadFrequently: true });
    equal(ctx.getContextAttributes(), plain.getContextAttributes());
    squares(handle);
    equal(squares(handle).replayed, 0);
  },

  async "a listener's error does not reach the app"() {
    const onFrame = () => assert(false, 'in onFrame');
    equal(await reportedErrors(() => squares(accelerate(newCanvas(), { onFrame }))), ['in onFrame']);
  },

  async 'a page that has replaced a method is left to it'() {
    const { prototype } = CanvasRenderingContext2D;
    const { fillRect } = prototype;
    function value(x, y, width, height) {
      fillRect.call(this, x + 5, y, width, height);
    }
    await withProperty(prototype, 'fillRect', { value, writable: true }, () => {
      const handle = accelerate(newCanvas());
      squares(handle);
      equal(squares(handle).reason, 'the page has replaced methods of the context');
      equal(Region.fromImageData(snapshot(handle.canvas)).bounds.x, 9);
      handle.dispose();
    });
  },

  async 'accelerateAll takes the canvases that are drawn on, but for small scratch ones'() {
    const seen = new Set();
    const all = accelerateAll({ onFrame: ({ canvas }) => seen.add(canvas) });
    const contexts = [addCanvas().getContext('2d'), blankContext(900, 900), blankContext(64, 64)];
    const untouched = addCanvas();
    for (const ctx of contexts) ctx.fillRect(0, 0, 9, 9);
    await null;
    equal(
      contexts.map(({ canvas }) => seen.has(canvas)),
      [true, true, false],
    );
    assert(untouched.getContext('bitmaprenderer'), 'a canvas was given a context');
    all.dispose();
    assert(
      contexts.every((ctx) => Object.getPrototypeOf(ctx) === CanvasRenderingContext2D.prototype),
      'disposed',
    );
  },

  async 'it works on a canvas of an iframe'() {
    const { contentDocument } = await addIframe();
    const handle = accelerate(
      Object.assign(addCanvas('', contentDocument.body), { width: WIDTH, height: HEIGHT }),
    );
    squares(handle);
    equal(squares(handle).replayed, 0);
    handle.canvas.getContext('2d').fillRect(0, 0, 2, 2);
    equal(snapshot(handle.canvas).data[3], 255);
  },

  async 'it works in a worker'() {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.postMessage('');
    const { data } = await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
    assertSamePicture(snapshot(data.actual), snapshot(data.expected), 'exact');
    equal(data.fulls, [true, false, false, false, false, true]);
  },

  async 'flashRepaints takes a handle, and goes with it'() {
    const handle = accelerate(newCanvas());
    flashRepaints(handle);
    squares(handle);
    await frames(2);
    assert(!Region.fromImageData(snapshot(handle.canvas.nextSibling)).isEmpty, 'nothing flashes');
    handle.dispose();
    equal(document.querySelectorAll('canvas').length, 1);
  },
};
