import { expect } from 'touchup/playwright';
import { expectNothingStale, test } from './demos.ts';

const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

/** From the middle of a box, where every app has a shape. */
async function dragFromMiddle(page, { x, y, width, height }) {
  const points = [0, 1, 2, 3, 4, 5].map((step) => [x + width / 2 + 9 * step, y + height / 2 + 4 * step]);
  await page.mouse.move(...points[0]);
  await page.mouse.down();
  for (const point of points) {
    await page.mouse.move(...point);
    await settle(page);
  }
  await page.mouse.up();
  await settle(page);
}

test.describe('the page', () => {
  test.use({ viewport: { width: 360, height: 700 }, contextOptions: { reducedMotion: 'reduce' } });

  for (const library of ['Chart.js', 'Konva', 'Fabric', 'p5']) {
    test(`${library} follows the pointer on a phone, with the switch on and off`, async ({
      page,
      baseURL,
    }) => {
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.goto('libraries/');
      await page.getByRole('radio', { name: library }).check();
      await expect(page.locator('#with')).toHaveText(/\d ms/, { timeout: 60_000 });
      await expect(page.locator('#without')).toHaveText(/\d ms/);
      await settle(page);
      const stage = page.locator('#stage');
      const before = await stage.screenshot();
      await dragFromMiddle(page, await stage.boundingBox());
      await expect(stage).not.toChangeOnlyWithin(before, []);

      const toggle = page.getByRole('switch', { name: 'Accelerate' });
      await toggle.uncheck();
      await expect(page.locator('#calls')).toHaveText('–');
      await toggle.check();
      await page.getByRole('switch', { name: 'Show repaints' }).check();
      await page.getByLabel('Move by itself').check();
      await page.waitForFunction(
        () => lastFrame.replayed < lastFrame.calls / 2 && lastFrame.canvas === scheduler?.canvas,
      );
      await expect(page.locator('#replayed')).toHaveText(/\d/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      expect(requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);
      const loaded = ['konva', 'fabric', 'p5'].filter((name) =>
        requests.some((url) => url.includes(`/${name}-`)),
      );
      expect(loaded).toEqual(library === 'Chart.js' ? [] : [library.toLowerCase()]);
      await expectNothingStale(page);
    });
  }
});

test.describe('at ratio 2', () => {
  test.use({ deviceScaleFactor: 2 });

  for (const name of ['Chart.js, scatter', 'Chart.js, lines', 'Konva', 'Fabric', 'p5']) {
    test(`${name} looks the same through a drag, an animation and a resize`, async ({ page }) => {
      async function play(isAccelerated) {
        await page.goto(process.env.CASES_URL);
        await page.evaluate(
          async ([name, isAccelerated]) => {
            const options = { width: 600, height: 400, density: 0.2, isInteractive: true };
            window.app = await (await APPS[name]())(kit.addHtml('<div></div>'), options);
            window.partial = 0;
            if (isAccelerated) accelerate(app.canvas, { onFrame: ({ full }) => full || partial++ });
          },
          [name, isAccelerated],
        );
        const pictures = [];
        const actions = [
          async () =>
            dragFromMiddle(page, await page.evaluate(() => app.canvas.getBoundingClientRect().toJSON())),
          () => page.evaluate(async () => void (await app.animate?.())),
          () => page.evaluate(() => app.resize({ width: 500, height: 380 })),
        ];
        for (const action of actions) {
          await action();
          // Chart.js lets its tooltip follow in an animation of its own.
          await page.waitForTimeout(700);
          pictures.push(await page.evaluate(() => app.canvas.toDataURL()));
        }
        return pictures;
      }
      const [expected, actual] = [await play(false), await play(true)];
      expect(actual.map((picture, i) => picture === expected[i])).toEqual([true, true, true]);
      expect(await page.evaluate(() => partial)).toBeGreaterThan(2);
    });
  }
});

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
