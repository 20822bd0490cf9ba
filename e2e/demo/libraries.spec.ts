import { expect } from 'touchup/playwright';
import { drag, dragFromMiddle, expectNothingStale, settle, test } from '../harness/driving.ts';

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

  for (const library of ['Konva', 'Fabric']) {
    test(`${library} is panned by a drag, and repaints strips`, async ({ page }) => {
      await page.goto('libraries/');
      await page.getByRole('radio', { name: library }).check();
      await expect(page.locator('#with')).toHaveText(/\d ms/, { timeout: 60_000 });
      const { x, y } = await page.locator('#stage').boundingBox();
      await page.evaluate(() => {
        window.strips = [];
        Object.defineProperty(window, 'lastFrame', {
          set: ({ full, damage }) => !full && damage.bounds.width === 2 && strips.push(damage.bounds.height),
        });
      });
      // One is taken by its shapes. For the other, the wheel brings blank background under the pointer.
      if (library === 'Konva') await page.getByLabel('Drag to pan').check();
      await page.mouse.move(x + 9, y + 9);
      if (library === 'Fabric') await page.mouse.wheel(0, -60);
      await settle(page);
      await page.mouse.down();
      for (let step = 1; step <= 6; step++)
        await page.mouse.move(x + 9 + 2 * step, y + 9).then(() => settle(page));
      await page.mouse.up();
      expect(await page.evaluate(() => strips.filter((height) => height > 300).length)).toBeGreaterThan(2);
      await expect(page.locator('#reason')).toHaveText('At rest: repainted once in full.');
    });
  }
});

test('a Konva shape can be grabbed straight after a pan, and the scene refits a new window @slow', async ({
  page,
}) => {
  await page.setViewportSize({ width: 500, height: 700 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('libraries/');
  await page.getByRole('radio', { name: 'Konva' }).check();
  await expect(page.locator('#with')).toHaveText(/\d ms/, { timeout: 60_000 });
  const places = () =>
    page.evaluate(() => [
      Konva.stages[0].y(),
      Konva.stages[0].children[0].children.at(-1).absolutePosition(),
    ]);
  const { x, y } = await page.locator('#stage').boundingBox();
  const [, shape] = await places();
  await page.mouse.move(x + shape.x, y + shape.y - 40);
  await page.mouse.wheel(0, 40);
  await page.waitForFunction(() => Konva.stages[0].y() === -40);
  await drag(page, [
    [x + shape.x, y + shape.y - 40],
    [x + shape.x + 9, y + shape.y - 40],
    [x + shape.x + 30, y + shape.y - 40],
  ]);
  expect(await places()).toEqual([
    -40,
    { x: expect.closeTo(shape.x + 30, 0), y: expect.closeTo(shape.y - 40, 0) },
  ]);

  await page.setViewportSize({ width: 900, height: 700 });
  await page.waitForFunction(() => Konva.stages[0]?.children[0]?.children.some((each) => each.x() > 850));
});

test('all points of the chart are on it', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  const outside = await page.evaluate(async () => {
    const { arc } = CanvasRenderingContext2D.prototype;
    const points = [];
    CanvasRenderingContext2D.prototype.arc = function (x, y, ...rest) {
      points.push([x, y]);
      arc.call(this, x, y, ...rest);
    };
    await (await APPS['Chart.js, scatter']())(document.body, { width: 600, height: 400, density: 0.1 });
    return 1000 - points.filter(([x, y]) => x > 0 && x < 600 && y > 0 && y < 400).length;
  });
  expect(outside).toBe(0);
});
