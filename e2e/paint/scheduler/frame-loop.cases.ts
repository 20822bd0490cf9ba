// When a frame runs, what it tells the painter, and what is left after `dispose`.

import { flashRepaints, PaintScheduler, Region, Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertSamePicture,
  box,
  browser,
  disc,
  each,
  equal,
  frames,
  inBothModes,
  MODES,
  nextFrame,
  RASTERISER,
  rect,
  reportedErrors,
  seeded,
  snapshot,
  spying,
  stage,
  throws,
  withProperty,
} from '../../kit/index.ts';

const paint = () => {};

export default {
  async 'any number of invalidations makes one frame, and an idle canvas asks for none'() {
    const painted = [];
    const { scheduler } = stage([], { onFrame: (stats) => painted.push(stats.full) });
    let requests = 0;
    await spying(
      window,
      'requestAnimationFrame',
      () => requests++,
      async () => {
        for (let i = 0; i < 50; i++) scheduler.invalidate(rect(i, i, 2, 2));
        await frames(5);
        scheduler.invalidate(rect(-50, -50, 10, 10));
        scheduler.invalidate(rect(5, 5, 0, 10));
      },
    );
    equal([painted, requests - 5, scheduler.flush()], [[true, false], 1, undefined]);
  },

  'a pass describes its area in both kinds of pixel'() {
    const passes = [];
    const { scheduler } = stage([], {
      pixelRatio: 2,
      paint: (ctx, pass) => passes.push({ ...pass, scale: ctx.getTransform().a }),
    });
    scheduler.invalidate(Region.fromRect(rect(10, 10, 20, 20)));
    scheduler.flush();
    const { rects, bounds, region, scale, intersects } = passes[1];
    equal(
      [rects, bounds, [...region], scale],
      [[rect(9.5, 9.5, 21, 21)], rect(9.5, 9.5, 21, 21), [rect(19, 19, 42, 42)], 2],
    );
    equal(
      [30.9, 31].map((x) => intersects(rect(x, 10, 5, 5))),
      [true, false],
    );
  },

  'maxPasses splits a frame into disjoint passes'() {
    const regions = [];
    const { scheduler } = stage([], { maxPasses: 3, paint: (_, pass) => regions.push(pass.region) });
    for (let i = 0; i < 5; i++) scheduler.invalidate(rect(i * 60, i * 40, 5, 5));
    const { passes, damage } = scheduler.flush();
    equal([passes, regions.length], [3, 4]);
    equal(regions[1].xor(regions[2]).xor(regions[3]), damage);
  },

  'huge and infinite rects are clamped'() {
    const { scheduler } = stage([]);
    for (const huge of [rect(-1e300, -1e300, 1e308, 1e308), rect(-Infinity, -Infinity, Infinity, Infinity)]) {
      scheduler.invalidate(huge);
      equal([...scheduler.flush().damage], [rect(0, 0, 320, 200)]);
    }
  },

  'bad input is named'() {
    const create = (options) => () => new PaintScheduler(addCanvas(), { paint, ...options });
    throws(() => new PaintScheduler(null, { paint }), /TypeError: canvas .*null/);
    throws(create({ paint: 3 }), /TypeError: paint .*3/);
    throws(create({ mode: 'fast' }), /RangeError: mode .*"fast"/);
    throws(create({ maxPasses: 0 }), /RangeError: maxPasses .*0/);
    throws(create({ background: 'blurple' }), /RangeError: background .*"blurple"/);
    throws(create({ pixelRatio: -1 }), /RangeError: pixelRatio .*-1/);
    throws(create({ size: { width: NaN, height: 1 } }), /RangeError: size.width .*NaN/);
    const { scheduler } = stage([]);
    throws(() => scheduler.invalidate(rect(0, NaN, 1, 1)), /RangeError: rect.y .*NaN/);
    throws(() => scheduler.scroll(rect(0, 0, 1, 1), '1', 0), /TypeError: dx .*"1"/);
    const taken = addCanvas();
    assert(taken.getContext('webgl') ?? taken.getContext('bitmaprenderer'), 'no other context to be had');
    throws(() => new PaintScheduler(taken, { paint }), /TypeError: .*WebGL/);
  },

  ...each(
    'a painter that throws is reported once, keeps its damage and does not spin',
    MODES,
    async (mode) => {
      const shape = box(10, 10, 20, 20);
      const { scheduler, move, check } = stage([shape], { mode });
      const { draw } = shape;
      shape.draw = () => {
        scheduler.invalidate(shape.bounds);
        throw new Error('broken painter');
      };
      move(shape, 50, 50);
      equal(await reportedErrors(() => frames(6)), ['broken painter']);
      shape.draw = draw;
      equal(check().full, false);
    },
  ),

  async 'beforeFrame joins its damage to the frame, and can keep an animation going'() {
    let steps = 0;
    const painted = [];
    const scheduler = new PaintScheduler(addCanvas(), {
      paint,
      beforeFrame() {
        scheduler.invalidate(rect(0, 0, 5, 5));
        if (++steps < 3) scheduler.requestFrame();
      },
      onFrame: () => painted.push(steps),
    });
    await frames(7);
    equal(painted, [1, 2, 3]);
  },

  async 'dispose leaves no listener, observer, frame request or buffer'() {
    const listeners = new Set();
    const observers = new Set();
    const requests = new Set();
    const scratch = [];
    const canvas = addCanvas();
    const spies = [
      [EventTarget.prototype, 'addEventListener', (_, [, listener]) => listeners.add(listener)],
      [EventTarget.prototype, 'removeEventListener', (_, [, listener]) => listeners.delete(listener)],
      [ResizeObserver.prototype, 'observe', (observer) => observers.add(observer)],
      [ResizeObserver.prototype, 'disconnect', (observer) => observers.delete(observer)],
      [window, 'requestAnimationFrame', (_, __, id) => requests.add(id)],
      [window, 'cancelAnimationFrame', (_, [id]) => requests.delete(id)],
      [document, 'createElement', (_, [tag], element) => tag === 'canvas' && scratch.push(element)],
    ];
    const held = () => [
      listeners.size,
      observers.size,
      requests.size,
      // The few that are a pixel wide only answer questions.
      scratch.filter(({ width }) => width > 1).length,
    ];
    const body = () => {
      const scene = new Scene(canvas);
      const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 9, 9) });
      flashRepaints(scene.scheduler);
      for (const x of [10, 20, 30]) {
        scene.scheduler.flush();
        item.update({ x });
      }
      assert(held().every(Boolean), `nothing to release: ${held()}`);
      equal(canvas.childNodes.length, 0, 'children');
      scene.scheduler.dispose();
      item.update({ x: 40 });
      scene.scheduler.invalidate();
      equal(
        [held(), scene.scheduler.flush(), Object.keys(canvas.getContext('2d'))],
        [[0, 0, 0, 0], undefined, []],
      );
    };
    await spies.reduce((inner, spy) => () => spying(...spy, inner), body)();
  },

  'the painter may flush, resize and dispose'() {
    const actions = [
      () => equal(scheduler.flush(), undefined),
      () => scheduler.resize({ width: 90, height: 90 }),
      paint,
      () => scheduler.dispose(),
    ];
    let action = paint;
    const { scheduler, canvas } = stage([], { mode: 'exact', paint: () => action() });
    for (action of actions) {
      scheduler.invalidate(rect(0, 0, 5, 5));
      scheduler.flush();
    }
    equal([canvas.width, canvas.children.length], [90, 0]);
  },

  async 'it runs on an OffscreenCanvas in a worker'() {
    const canvas = addCanvas();
    // When WebKitGTK collects this element, it tears down the worker's GPU context inside the page's own. Later pages
    // then lose GL calls, and draw at the scale of an earlier canvas.
    browser.isSpoilt = RASTERISER === 'webkit';
    const offscreen = canvas.transferControlToOffscreen();
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.postMessage(offscreen, [offscreen]);
    const { data } = await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = (event) => reject(new Error(event.message));
    });
    worker.terminate();
    equal(data, { width: 600, full: false, stale: 0, alphas: [0, 255] });
  },

  ...inBothModes({
    async 'a wiped bitmap is repainted after a tab switch'(mode) {
      const { canvas, expected } = stage([disc(50, 50, 30)], { mode });
      for (const [target, type] of [
        [canvas, 'contextrestored'],
        [document, 'visibilitychange'],
      ]) {
        canvas.getContext('2d').reset();
        target.dispatchEvent(new Event(type));
        await frames(2);
        assertSamePicture(snapshot(canvas), expected(), 'exact', type);
      }
    },

    'without animation frames, flush paints and damage stays bounded': (mode) =>
      withProperty(window, 'requestAnimationFrame', { value: () => 0 }, () => {
        const shape = box(0, 0, 10, 10);
        const { scheduler, move, check } = stage([shape], { mode });
        const random = seeded(1);
        for (let i = 0; i < 300_000; i++)
          scheduler.invalidate(rect(random.range(0, 50), random.range(0, 50), 1, 1));
        move(shape, 200, 100);
        assert(check().damage.rectCount < 100, 'the damage was not merged');
      }),

    async 'what the painter invalidates is painted in the next frame'(mode) {
      const damage = [];
      const scheduler = new PaintScheduler(addCanvas(), {
        mode,
        pixelRatio: 1,
        paint: () => damage.length === 0 && scheduler.invalidate(rect(10, 10, 5, 5)),
        onFrame: (stats) => damage.push(stats.damage.bounds),
      });
      scheduler.flush();
      await nextFrame();
      equal(damage, [rect(0, 0, 300, 150), rect(9, 9, 7, 7)]);
    },
  }),
};
