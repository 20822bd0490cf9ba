// Pages that watch or replace the browser's scheduling, record the canvas, lie about pixels or run out of canvases.
import { measureBounds, PaintScheduler, Region, Scene } from 'touchup';
import { accelerate, accelerateAll } from 'touchup/auto';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  delay,
  each,
  equal,
  fullRepaint,
  plainBeside,
  RASTERISER,
  snapshot,
  spying,
  throws,
  withProperty,
} from '../kit/index.ts';
import { frame, HEIGHT, newCanvas, twice, WIDTH, warmUp } from './twice.ts';

const { prototype } = CanvasRenderingContext2D;

/** Runs `body` while reads flip a low bit in one pixel of 97, as Brave's do. It gets a read that is true. */
function withNoisyReads(body) {
  const { getImageData } = prototype;
  function value(...args) {
    const pixels = getImageData.apply(this, args);
    for (let at = 3; at < pixels.data.length && isNoisy; at += 4 * 97) pixels.data[at] ^= 1;
    return pixels;
  }
  let isNoisy = true;
  function truly(read) {
    isNoisy = false;
    const picture = read();
    isNoisy = true;
    return picture;
  }
  return withProperty(prototype, 'getImageData', { value, writable: true }, () => body(truly));
}

/** Runs `body` while no further canvas of over 64×64 pixels gets a context, as in Safari at its memory limit. */
function withoutRoom(body) {
  const { getContext } = HTMLCanvasElement.prototype;
  function value(...args) {
    return this.isConnected || this.width * this.height <= 64 * 64 ? getContext.apply(this, args) : null;
  }
  return withProperty(HTMLCanvasElement.prototype, 'getContext', { value, writable: true }, body);
}

async function videoFramesOf(canvas, stream) {
  const recorder = new MediaRecorder(stream);
  const chunks = [];
  recorder.ondataavailable = ({ data }) => chunks.push(data);
  const ctx = canvas.getContext('2d');
  for (let step = 0; step < 3; step++) await frame(ctx);
  await delay(200);
  recorder.start();
  const reader = new MediaStreamTrackProcessor({
    track: stream.getVideoTracks()[0].clone(),
  }).readable.getReader();
  let count = 0;
  (async () => {
    for (;;) (await reader.read()).value.close(count++);
  })();
  for (let step = 0; step < 30; step++)
    await Promise.all([frame(ctx), delay(40), new Promise(requestAnimationFrame)]);
  await new Promise((onstop) => Object.assign(recorder, { onstop }).stop());
  return { count, bytes: new Blob(chunks).size };
}

export default {
  async 'a zone sees no task, so change detection that draws comes to an end'() {
    await import('zone.js');
    const stats = [];
    const ctx = accelerate(newCanvas(), { onFrame: (each) => stats.push(each) }).canvas.getContext('2d');
    let checks = 0;
    const check = () => checks++ < 99 && zone.run(() => ctx.fillRect(0, 0, 9, 9));
    // As Angular does, it checks the views whenever the zone's microtasks have run out.
    const zone = Zone.current.fork({
      name: 'app',
      onHasTask: (_, __, ___, { change, microTask }) => change === 'microTask' && !microTask && check(),
    });
    zone.run(() => queueMicrotask(() => {}));
    await delay(50);
    equal([checks, stats.length], [1, 1]);
  },

  async 'a frame under a fake clock is painted, and so are those after it'() {
    const { install } = await import('@sinonjs/fake-timers');
    const stats = [];
    const ctx = accelerate(newCanvas(), { onFrame: (each) => stats.push(each) }).canvas.getContext('2d');
    const clock = install();
    frame(ctx);
    equal(clock.countTimers(), 0);
    clock.uninstall();
    for (let step = 1; step < 3; step++) frame(ctx, await delay(0).then(() => step));
    await delay(0);
    equal(
      stats.map(({ full }) => full),
      [true, false, false],
    );
  },

  ...each('equal frames reach a MediaRecorder whose stream began', ['before', 'after'], async (when) => {
    const canvas = newCanvas();
    canvas.getContext('2d');
    // Only Chromium lets a page count a track's frames.
    if (!globalThis.MediaStreamTrackProcessor)
      return assert(/firefox|webkit/.test(RASTERISER), 'no processor');
    const early = when === 'before' && canvas.captureStream(30);
    const stats = [];
    accelerate(canvas, { onFrame: (each) => stats.push(each) });
    const { count, bytes } = await videoFramesOf(canvas, early || canvas.captureStream(30));
    assert(count >= 15 && bytes > 0, `${count} frames, ${bytes} bytes`);
    equal(stats.at(-1).paintedPixels, 0);
  }),

  ...each(
    'what is drawn for printing reaches the canvas within the event',
    ['before it', 'in it'],
    async (when) => {
      const { getImageData } = prototype;
      const stats = await twice(async (tools) => {
        const { ctx, canvas, see } = tools;
        const draw = () => frame(Object.assign(canvas, { width: WIDTH - 9 }).getContext('2d'), 9);
        await warmUp(tools);
        if (when === 'in it') addEventListener('beforeprint', draw, { once: true });
        else draw();
        dispatchEvent(new Event('beforeprint'));
        see('paper', getImageData.call(ctx, 0, 0, WIDTH, HEIGHT));
        await null;
        dispatchEvent(new Event('afterprint'));
        for (let i = 0; i < 2; i++) await warmUp(tools);
      });
      equal([stats[3].reason, stats.at(-1).full], ['the page is being printed', false]);
    },
  ),

  'where reads are noisy, nothing that was read is written, and verify says so': () =>
    withNoisyReads((truly) => {
      const white = (ctx) => Object.assign(ctx, { fillStyle: 'white' }).fillRect(0, 0, WIDTH, HEIGHT);
      const ctx = newCanvas().getContext('2d');
      const expected = truly(() => fullRepaint(ctx.canvas, (plain) => frame(plain, 2)));
      white(ctx);
      const handle = accelerate(ctx.canvas);
      assert(
        truly(() => snapshot(ctx.canvas)).data.every((byte) => byte === 255),
        'it is not white',
      );
      const stats = [0, 1, 2].map((step) => [frame(ctx, step), handle.flush()][1]);
      equal(stats[2].reason, 'the pixels cannot be read, and the canvas was in use before');
      assertSamePicture(
        truly(() => snapshot(ctx.canvas)),
        expected,
        'exact',
      );
      for (const each of [handle, new Scene(addCanvas()).scheduler])
        throws(() => each.verify(), /cannot read.*noise/);
    }),

  'where reads are noisy, no test card is drawn to find the rasteriser': () =>
    withNoisyReads(async (truly) => {
      const scene = new Scene(addCanvas(), { pixelRatio: 1 });
      const draw = (ctx) => ctx.fillRect(0, 0, 9, 9);
      const item = scene.add({ draw });
      const { canvas } = scene.scheduler;
      let fills = 0;
      const play = () => [10, 20, 30].map((x) => [item.update({ x }), scene.scheduler.flush().full][1]);
      equal(
        [await spying(prototype, 'fill', (ctx) => ctx.canvas === canvas && fills++, play), fills],
        [[true, false, false], 0],
      );
      truly(() =>
        assertSamePicture(
          snapshot(canvas),
          fullRepaint(canvas, (ctx) => [ctx.translate(30, 0), draw(ctx)]),
          'exact',
        ),
      );
    }),

  'where reads are noisy, a canvas whose size was set under the hooks gains, and a blank source gets no context':
    () =>
      withNoisyReads(async () => {
        const stats = [];
        accelerateAll({ onFrame: (each) => stats.push(each) });
        const ctx = newCanvas().getContext('2d');
        const blank = Object.assign(document.createElement('canvas'), { width: 30, height: 30 });
        for (let step = 0; step < 6; step++) await [frame(ctx, step), ctx.drawImage(blank, 0, 0)];
        equal(stats.at(-1).full, false);
        assert(blank.getContext('bitmaprenderer'), 'it was given a context');
      }),

  'where reads are noisy, the bounds of a Path2D still hold its ink': () =>
    withNoisyReads((truly) => {
      const draw = (ctx) => ctx.fill(new Path2D('M20 20h99v9z'));
      assertEmpty(
        Region.fromImageData(truly(() => fullRepaint({ width: 200, height: 99 }, draw))).subtract(
          measureBounds(draw),
        ),
        'outside',
      );
    }),

  ...each(
    'without room for a scratch canvas every frame is painted, and the reason is true',
    ['new', 'reset'],
    async (state) => {
      const stats = await twice(async ({ ctx, show }) => {
        if (state === 'reset') ctx.reset();
        for (let step = 0; step < 4; step++) {
          await withoutRoom(async () => await frame(ctx, step));
          await show();
        }
      });
      equal(
        stats[1].reason,
        `Touchup failed: The browser has no room for another canvas of ${WIDTH}×${HEIGHT}`,
      );
    },
  ),

  async 'if the full repaint that takes its place throws, all of it is painted the next time'() {
    let isBroken = false;
    const draw = (ctx) => ctx.fillRect(0, 0, 99, 99);
    const paint = (ctx) => [assert(!isBroken, 'broken'), draw(ctx)];
    const size = { width: WIDTH, height: HEIGHT };
    const scheduler = new PaintScheduler(addCanvas(), { paint, size, pixelRatio: 1, mode: 'exact' });
    scheduler.flush();
    scheduler.invalidate({ x: 200, y: 200, width: 9, height: 9 });
    isBroken = true;
    await withoutRoom(() => throws(() => scheduler.flush(), /broken/));
    isBroken = false;
    scheduler.flush();
    assertSamePicture(snapshot(scheduler.canvas), plainBeside(scheduler.canvas, draw), 'exact');
  },

  async 'without room for a scratch canvas, a Scene repaints in full'() {
    const scene = new Scene(addCanvas(), { size: { width: WIDTH, height: HEIGHT }, pixelRatio: 1 });
    const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 9, 9) });
    scene.scheduler.flush();
    item.x = 50;
    equal(await withoutRoom(() => scene.scheduler.flush().full), true);
    const { canvas } = scene.scheduler;
    assertSamePicture(
      snapshot(canvas),
      plainBeside(canvas, (ctx) => ctx.fillRect(50, 0, 9, 9)),
      'exact',
    );
  },
};
