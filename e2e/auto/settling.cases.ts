// The full repaint at rest: when it comes, and what it must leave alone.
import { accelerate, accelerateAll } from 'touchup/auto';
import {
  assert,
  assertSamePicture,
  blankContext,
  delay,
  each,
  equal,
  fullRepaint,
  glance,
  localFont,
  snapshot,
  throws,
  until,
} from '../kit/index.ts';
import { useRealOverheads } from './prices.ts';
import { crowd, frame, HEIGHT, newCanvas, solid, twice, WIDTH } from './twice.ts';

/** Enough partial frames for the short rest. */
async function play({ ctx, show }, draw = undefined) {
  for (let step = 0; step < 12; step++) {
    frame(ctx, step);
    draw?.();
    await show();
  }
}

function accelerated(options = {}) {
  const stats = [];
  const handle = accelerate(newCanvas(), { ...options, onFrame: (each) => stats.push(each) });
  const hasSettled = () => stats.some(({ reason }) => reason === 'settling');
  return { handle, stats, hasSettled, ctx: handle.canvas.getContext('2d'), show: () => null };
}

/** Each returns a drawing, and a change to what that draws with. */
const SOURCES = {
  'a canvas is filled'(ctx, source = solid('red')) {
    const change = () => Object.assign(source, { fillStyle: 'blue' }).fillRect(0, 0, 30, 30);
    return [() => ctx.drawImage(source.canvas, 50, 50), change];
  },
  'a canvas changes in part': (ctx, source = solid('red')) => [
    () => ctx.drawImage(source.canvas, 50, 50),
    () => source.putImageData(new ImageData(9, 9), 5, 5),
  ],
  'a canvas loses its size': (ctx, source = solid('red')) => [
    () => ctx.drawImage(source.canvas, 50, 50),
    () => Object.assign(source.canvas, { width: 0 }),
  ],
  async 'a bitmap is closed'(ctx) {
    const bitmap = await createImageBitmap(solid('red').canvas);
    return [() => ctx.drawImage(bitmap, 50, 50), () => bitmap.close()];
  },
  'a path grows, and is drawn elsewhere'(ctx, path = new Path2D()) {
    path.rect(50, 50, 30, 30);
    return [() => ctx.fill(path), () => [path.rect(90, 90, 50, 50), blankContext(9, 9).fill(path)]];
  },
  'a gradient gets a stop'(ctx, gradient = ctx.createLinearGradient(50, 0, 80, 0)) {
    gradient.addColorStop(0, 'red');
    const draw = () => [
      ctx.save(),
      Object.assign(ctx, { fillStyle: gradient }).fillRect(50, 50, 30, 30),
      ctx.restore(),
    ];
    return [draw, () => gradient.addColorStop(1, 'blue')];
  },
  async 'a font arrives'(ctx) {
    // The plain run's font stays in the page.
    const family = `late${document.fonts.size}`;
    const font = await localFont(family).load();
    const draw = () => Object.assign(ctx, { font: `20px ${family}, serif` }).fillText('Late', 50, 50);
    return [draw, () => document.fonts.add(font)];
  },
  "the page's direction turns": (ctx) => [
    () => ctx.fillText('Turned', 90, 50),
    () => Object.assign(ctx.canvas.style, { direction: 'rtl' }),
  ],
};

export default {
  async 'it comes once, as a full frame, while equal frames go on'() {
    const tools = accelerated();
    await play(tools);
    await until(() => [frame(tools.ctx, 11), tools.hasSettled()][1]);
    for (let i = 0; i < 12; i++) await delay(30).then(() => frame(tools.ctx, 11));
    const painted = tools.stats.slice(12).filter(({ paintedPixels }) => paintedPixels > 0);
    equal(
      painted.map(({ full, reason, calls, paintedPixels }) => [full, reason, calls, paintedPixels]),
      [[true, 'settling', 151, WIDTH * HEIGHT]],
    );
  },

  async "the app's state, stack, clip and path are as it left them, and the next frame is partial"() {
    const stats = await twice(async (tools) => {
      const { ctx, ask, show, rest } = tools;
      await play(tools);
      ctx.save();
      Object.assign(ctx, { fillStyle: 'teal', font: '20px serif', lineWidth: 3 }).translate(9, 9);
      ctx.clip(new Path2D('M0 0h60v60H0z'));
      ctx.beginPath();
      ctx.rect(20, 20, 99, 99);
      await rest();
      ask('state', () => [
        ctx.fillStyle,
        ctx.font,
        ctx.lineWidth,
        ctx.getTransform().e,
        ctx.isPointInPath(40, 40),
      ]);
      ctx.restore();
      frame(ctx);
      await show();
    });
    equal(
      stats.slice(-2).map(({ reason }) => reason),
      ['settling', undefined],
    );
  },

  ...each('it shows nothing that has happened since', Object.keys(SOURCES), async (name) => {
    const stats = await twice(async (tools) => {
      const [draw, change] = await SOURCES[name](tools.ctx);
      await play(tools, draw);
      change();
      await tools.rest();
    });
    equal(stats.at(-1).reason, 'settling');
  }),

  async 'after invalidate it leaves alone what it has not seen'() {
    const { fillRect } = CanvasRenderingContext2D.prototype;
    const tools = accelerated();
    await play(tools);
    fillRect.call(tools.ctx, 0, 0, 99, 99);
    tools.handle.invalidate();
    const before = glance(tools.handle.canvas);
    await delay(400);
    assertSamePicture(glance(tools.handle.canvas), before, 'exact');
  },

  async 'what a native method draws between flush and invalidate is still there at rest'() {
    const { fillRect, fillText } = CanvasRenderingContext2D.prototype;
    await twice(async (tools) => {
      await play(tools);
      tools.ctx.fillStyle = 'black';
      tools.handle?.flush();
      fillRect.call(tools.ctx, 20.5, 20.5, 99, 99);
      fillText.call(tools.ctx, 'A watermark', 300, 280);
      tools.handle?.invalidate();
      await delay(400);
      await tools.show();
    });
  },

  ...each(
    'an export straight after a drag is settled',
    ['toDataURL', 'getImageData', 'drawImage'],
    async (way) => {
      const tools = accelerated();
      const read = {
        toDataURL: () => tools.ctx.canvas.toDataURL(),
        getImageData: () => tools.ctx.getImageData(0, 0, WIDTH, HEIGHT),
        drawImage: () => snapshot(tools.ctx.canvas),
      }[way];
      await play(tools);
      equal(tools.stats.at(-1).full, false);
      read();
      equal(tools.stats.at(-1).reason, 'settling');
    },
  ),

  'a canvas that is read after each frame is settled by the first read alone'() {
    const { ctx, stats } = accelerated();
    for (let step = 0; step < 20; step++) [frame(ctx, step), snapshot(ctx.canvas)];
    equal(stats.filter(({ reason }) => reason === 'settling').length <= 1, true);
    equal(stats.at(-1).full, false);
  },

  async 'after a settling that throws, the next frame is a full one'() {
    const { fillRect } = CanvasRenderingContext2D.prototype;
    const fault = { isDue: false, hasCome: false };
    CanvasRenderingContext2D.prototype.fillRect = function (...args) {
      if (fault.isDue) {
        Object.assign(fault, { isDue: false, hasCome: true });
        throw new Error('out of memory');
      }
      return fillRect.apply(this, args);
    };
    const tools = accelerated();
    const draw = (ctx) => [frame(ctx, 11), crowd(ctx, 9)];
    await play(tools, () => crowd(tools.ctx, 9));
    equal(tools.stats.at(-1).full, false);
    fault.isDue = true;
    await until(() => fault.hasCome);
    await draw(tools.ctx);
    assertSamePicture(glance(tools.handle.canvas), fullRepaint(tools.handle.canvas, draw), 'exact');
  },

  async 'a pattern of a canvas is another once that has been settled'() {
    const [source, screen] = [accelerated(), accelerated({ settle: false })];
    const showSource = () => {
      frame(screen.ctx);
      screen.ctx.fillStyle = screen.ctx.createPattern(source.handle.canvas, 'repeat');
      screen.ctx.fillRect(0, 0, 30, 30);
      return screen.handle.flush().paintedPixels > 0;
    };
    await play(source);
    // From now on it keeps its id through partial frames, and no read settles it.
    accelerated().ctx.drawImage(source.handle.canvas, 0, 0);
    for (let step = 0; step < 12; step++) [frame(source.ctx, step), snapshot(source.ctx.canvas)];
    equal([0, 1, 2, 3].map(showSource).at(-1), false, 'repainted while the source is the same');
    source.stats.length = 0;
    await until(source.hasSettled);
    equal(showSource(), true, 'repainted after it');
  },

  async 'a back buffer is settled before the canvas that shows it'() {
    const order = [];
    const [screen, buffer] = ['screen', 'buffer'].map((name) =>
      accelerate(newCanvas(), {
        onFrame: ({ reason }) => reason === 'settling' && order.push(name),
      }).canvas.getContext('2d'),
    );
    for (let step = 0; step < 12; step++) {
      // The buffer has too few frames for the short rest.
      if (step < 3) frame(buffer, step);
      frame(screen, step);
      await screen.drawImage(buffer.canvas, 0, 0);
    }
    await until(() => order.length === 2);
    equal(order, ['buffer', 'screen']);
  },

  async 'a zone sees no task of it'() {
    await import('zone.js');
    const tools = accelerated();
    const tasks = [];
    const zone = Zone.current.fork({
      name: 'app',
      onScheduleTask: (delegate, _, target, task) =>
        [tasks.push(task.source), delegate.scheduleTask(target, task)][1],
    });
    for (let step = 0; step < 12; step++) zone.run(() => [frame(tools.ctx, step), tools.handle.flush()]);
    await until(tools.hasSettled);
    // Its listeners for a lost context are all.
    equal(
      tasks.filter((source) => !/context(lost|restored)/.test(source)),
      [],
    );
  },

  async 'a fake clock neither gets a timer nor holds it up'() {
    const { install } = await import('@sinonjs/fake-timers');
    const tools = accelerated();
    const clock = install();
    try {
      await play(tools);
      equal(clock.countTimers(), 0);
      await until(tools.hasSettled);
    } finally {
      clock.uninstall();
    }
  },

  ...each('it can be switched off', ['accelerate', 'accelerateAll'], async (how) => {
    const stats = [];
    const options = { settle: false, onFrame: (each) => stats.push(each) };
    const ctx = newCanvas().getContext('2d');
    if (how === 'accelerate') accelerate(ctx.canvas, options);
    else accelerateAll(options);
    for (let step = 0; step < 16; step++) await frame(ctx, step);
    await delay(400);
    equal([stats.length, stats.at(-1).full], [16, false]);
  }),

  'the option is true or false'() {
    throws(() => accelerate(newCanvas(), { settle: 150 }), /settle must be true or false, got 150/);
    throws(() => accelerateAll({ settle: 'no' }), /settle must be true or false, got "no"/);
  },

  async 'calls pass through only once the picture is a full repaint'() {
    useRealOverheads();
    const { ctx, stats } = accelerated();
    const isRecording = () => Object.getPrototypeOf(ctx) !== CanvasRenderingContext2D.prototype;
    for (let step = 0; step === 0 || isRecording(); step++) {
      assert(step < 9, 'cheap frames are still recorded');
      ctx.clearRect(0, 0, WIDTH, HEIGHT);
      await ctx.fillRect(step, 0, 9, 9);
    }
    equal(
      stats.slice(-2).map(({ full }) => full),
      [false, true],
    );
  },
};
