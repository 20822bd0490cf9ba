import { expect } from 'touchup/playwright';
import { test } from '../harness/driving.ts';

test('a canvas that is thrown away is collected, and the hooks go with it', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  await page.evaluate(() => {
    window.source = kit.blankContext(9, 9).canvas;
    const canvas = kit.addCanvas();
    accelerate(canvas, { onFrame() {} });
    canvas.getContext('2d').drawImage(source, 0, 0);
    canvas.getContext('2d').fillText('Gone', 9, 9);
    canvas.remove();
    window.ref = new WeakRef(canvas);
  });
  const isGone = async () => {
    await page.requestGC();
    return page.evaluate(() => [
      !ref.deref(),
      `${CanvasRenderingContext2D.prototype.fill}`.includes('[native code]'),
    ]);
  };
  await expect.poll(isGone).toEqual([true, true]);
});

test('a canvas that is waiting to be settled is collected', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  await page.evaluate(async () => {
    // The timers are held, so that none can run out first.
    window.timers = [];
    scheduler.postTask = (task) => timers.push(task);
    const ctx = accelerate(document.createElement('canvas')).canvas.getContext('2d');
    for (let step = 0; step < 3; step++) {
      ctx.clearRect(0, 0, 300, 150);
      for (let dot = 0; dot < 200; dot++) ctx.fillRect(dot, dot % 50, 2, 2);
      await ctx.fillRect(step, 99, 9, 9);
    }
    window.ref = new WeakRef(ctx.canvas);
  });
  const isGone = () => page.requestGC().then(() => page.evaluate(() => !ref.deref()));
  await expect.poll(isGone).toBe(true);
  expect(await page.evaluate(() => timers.map((task) => task()).length)).toBe(1);
});

test('ten iframes with an accelerated canvas each are collected without dispose', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  await page.evaluate(async () => {
    window.refs = [];
    for (let i = 0; i < 10; i++) {
      const iframe = document.body.appendChild(document.createElement('iframe'));
      const inner = iframe.contentDocument;
      const canvas = inner.body.appendChild(inner.createElement('canvas'));
      const ctx = accelerate(canvas).canvas.getContext('2d');
      for (let step = 0; step < 3; step++) {
        ctx.clearRect(0, 0, 300, 150);
        for (let dot = 0; dot < 200; dot++) ctx.fillRect(dot, dot % 50, 2, 2);
        await ctx.fillText(step, 9, 99);
      }
      refs.push(new WeakRef(inner), new WeakRef(canvas));
      iframe.remove();
    }
  });
  const countAlive = async () => {
    await page.requestGC();
    return page.evaluate(() => refs.filter((ref) => ref.deref()).length);
  };
  await expect.poll(countAlive).toBe(0);
});

test('the heap is flat over 20,000 frames with a new long path, label and colour in each', {
  tag: '@slow',
}, async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  await page.evaluate(() => {
    const handle = accelerate(Object.assign(kit.addCanvas(), { width: 800, height: 400 }));
    const ctx = handle.canvas.getContext('2d');
    const nine = (9).toFixed(99);
    const zigzag = `l${nine} 1l-${nine} 1`.repeat(30);
    let step = 0;
    /** Returns how many of the frames were partial. */
    window.play = async (frames) => {
      let partial = 0;
      for (const end = step + frames; step < end; step++) {
        ctx.clearRect(0, 0, 800, 400);
        ctx.fillStyle = 'teal';
        for (let i = 0; i < 360; i++) ctx.fillText('a label', (i % 30) * 26, 140 + Math.floor(i / 30) * 20);
        ctx.fillStyle = `#${(0x100000 + step).toString(16)}`;
        ctx.fillText(`${step} ${'is a long label '.repeat(20)}`, 99, 20, 99);
        ctx.fill(new Path2D(`M9 ${9 + step / 1000}${zigzag}`));
        partial += !handle.flush().full;
        if (step % 20 === 0) await ctx.getImageData(0, 0, 1, 1);
      }
      return partial;
    };
  });
  const devTools = await page.context().newCDPSession(page);
  const sizes = [];
  for (let round = 0; round < 10; round++) {
    expect(await page.evaluate(() => play(2000))).toBeGreaterThan(1900);
    await page.requestGC();
    sizes.push((await devTools.send('Runtime.getHeapUsage')).usedSize);
  }
  // The caches fill and start again. Keeping the texts would take over 100 MB.
  expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThan(4e6);
});

test('a scene that is dropped without dispose is collected, but not while its canvas is in the page', async ({
  page,
}) => {
  await page.goto(process.env.CASES_URL);
  await page.evaluate(() => {
    window.refs = [0, 1].map((i) => {
      const canvas = Object.assign(kit.addCanvas(), { id: `canvas${i}`, style: 'width: 99px; height: 99px' });
      const scene = new Scene(canvas);
      scene.add({ draw: (ctx) => ctx.fillText('Gone', 9, 9) });
      scene.scheduler.flush();
      if (i === 0) canvas.remove();
      return new WeakRef(scene.scheduler);
    });
  });
  const areGone = () => page.requestGC().then(() => page.evaluate(() => refs.map((ref) => !ref.deref())));
  await expect.poll(areGone).toEqual([true, false]);
  const repaints = await page.evaluate(() => {
    document.dispatchEvent(new Event('visibilitychange'));
    return refs[1].deref().flush()?.full;
  });
  expect(repaints).toBe(true);
});
