import { test } from '@playwright/test';
import { Region } from 'touchup';
import { readPng } from 'touchup/diff';
import { expect } from 'touchup/playwright';

const PAGE = `<body style="margin: 0; width: 800px; height: 1300px">
  <style>div { position: absolute; width: 41px; height: 23px; background: #ddd }</style>
  <section style="position: absolute; left: 301px; top: 903px; width: 300px; height: 200px">
    <div id="clock" style="left: 21px; top: 11px"></div>
    <div id="price" style="left: 65px; top: 11px"></div>
  </section>`;

const BRIEFLY = { timeout: 300 };

const darken = (locator) => locator.evaluate((element) => element.style.setProperty('background', '#000'));
const failureOf = (assertion) =>
  assertion.then(
    () => 'passed',
    (error) => error.message,
  );

for (const deviceScaleFactor of [1, 1.25, 2]) {
  test.describe(`at scale ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor, viewport: { width: 640, height: 480 } });

    for (const [name, selector, options, corner] of [
      ['a scrolled page', undefined, {}, [221, 137]],
      ['a full page', undefined, { fullPage: true }, [322, 914]],
      ['a page in CSS pixels', undefined, { scale: 'css' }, [221, 137]],
      ['a locator', 'section', {}, [21, 11]],
    ]) {
      test(`${name} changes only within an area`, async ({ page }) => {
        await page.setContent(PAGE);
        await page.evaluate(() => scrollTo(101, 777));
        const target = selector ? page.locator(selector) : page;
        const [clock, price] = [page.locator('#clock'), page.locator('#price')];
        const rect = { x: corner[0], y: corner[1], width: 41, height: 23 };
        const before = await target.screenshot(options);
        await expect(target).toChangeOnlyWithin(before, [], options);

        await darken(clock);
        for (const area of [clock, rect, [Region.fromRect(rect)]])
          await expect(target).toChangeOnlyWithin(before, area, options);
        await expect(target).not.toChangeOnlyWithin(before, price, options);

        await darken(price);
        await expect(target).not.toChangeOnlyWithin(before, clock, options);
        await expect(target).toChangeOnlyWithin(before, page.locator('div'), options);
      });
    }
  });
}

test('a failure names the stray clusters and attaches the picture', async ({ page }, { attachments }) => {
  await page.setContent(PAGE);
  const section = page.locator('section');
  const before = await section.screenshot();
  await darken(page.locator('#price'));
  expect(
    await failureOf(expect(section).toChangeOnlyWithin(before, page.locator('#clock'), BRIEFLY)),
  ).toContain('65,11,41,23  943 pixels');
  const { data, width } = await readPng(attachments[0].body);
  expect([...data.subarray((20 * width + 70) * 4).subarray(0, 4)]).toEqual([255, 0, 0, 255]);
});

test('a canvas equals its full repaint until an invalidation is forgotten', async ({ page }, {
  attachments,
}) => {
  await page.goto(process.env.CASES_URL);
  const stage = await page.evaluateHandle(() => {
    const shape = kit.box(10, 20, 30, 40);
    return { shape, ...kit.stage([shape], { mode: 'exact' }) };
  });
  const scheduler = await stage.getProperty('scheduler');
  await stage.evaluate(({ move, shape }) => move(shape, 5, 0));
  await expect(scheduler).toEqualFullRepaint();
  await stage.evaluate(({ shape }) => Object.assign(shape, { color: 'navy' }));
  expect(await failureOf(expect(scheduler).toEqualFullRepaint(BRIEFLY))).toContain(
    '15,20,30,40  1200 pixels',
  );
  expect(attachments.map(({ contentType }) => contentType)).toEqual(['image/png']);
});

test('settling does not hide a forgotten invalidation from the retries', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  const scene = await page.evaluateHandle(() => {
    const scene = new Scene(kit.addCanvas());
    let width = 30;
    scene.add({ draw: (ctx) => ctx.fillRect(10, 20, width, 40) });
    const dot = scene.add({ x: 200, draw: (ctx) => ctx.fillRect(0, 0, 5, 5) });
    scene.scheduler.flush();
    width = 10;
    // Painted by the matcher's first look or just before it, so that the picture is settled 3 s after that.
    dot.x++;
    return scene;
  });
  expect(await failureOf(expect(scene).toEqualFullRepaint({ timeout: 4000 }))).toContain(
    '20,20,20,40  800 pixels',
  );
});

test('it also takes a handle of accelerate, and a scheduler in a worker', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  const [worker] = await Promise.all([page.waitForEvent('worker'), page.evaluate(() => startStaleWorker())]);
  await expect.poll(() => worker.evaluate(() => 'scheduler' in self)).toBe(true);
  const scheduler = await worker.evaluateHandle(() => self.scheduler);
  expect(await failureOf(expect(scheduler).toEqualFullRepaint(BRIEFLY))).toContain(
    '10,20,30,40  1200 pixels',
  );
  const handle = await page.evaluateHandle(() => {
    const accelerated = accelerate(kit.addCanvas());
    accelerated.canvas.getContext('2d').clearRect(0, 0, 9999, 9999);
    return accelerated;
  });
  await expect(handle).toEqualFullRepaint();
});

test('the matchers retry until the timeout, also under not', async ({ page }) => {
  await page.setContent(PAGE);
  const [section, price] = [page.locator('section'), page.locator('#price')];
  const before = await section.screenshot();
  const paintLater = (color) =>
    price.evaluate(
      ({ style }, color) => void setTimeout(() => style.setProperty('background', color), 1500),
      color,
    );
  await paintLater('#000');
  await expect(section).not.toChangeOnlyWithin(before, [], { timeout: 20_000 });
  await paintLater('#ddd');
  await expect(section).toChangeOnlyWithin(before, [], { timeout: 20_000 });
  expect(await failureOf(expect(section).not.toChangeOnlyWithin(before, [], BRIEFLY))).toContain(
    'No stray pixel',
  );
});

test('screenshot options are passed on, and an unknown one is refused', async ({ page }, { outputDir }) => {
  await page.setContent(PAGE);
  const [section, clock, price] = ['section', '#clock', '#price'].map((selector) => page.locator(selector));
  const path = `${outputDir}/before.png`;
  const options = { mask: [price], maskColor: 'teal', style: '#clock { translate: 0 50px }', path };
  const before = await section.screenshot(options);
  await Promise.all([darken(clock), darken(price)]);
  await expect(section).toChangeOnlyWithin(path, clock, options);
  expect(await readPng(path)).toEqual(await readPng(before));
  expect(await failureOf(expect(section).toChangeOnlyWithin(before, [], { fullpage: true }))).toContain(
    'has no option "fullpage"',
  );
  expect(await failureOf(expect(await page.evaluateHandle('1')).toEqualFullRepaint({ gap: 1 }))).toContain(
    'has no option "gap"',
  );
});

test('toEqualFullRepaint says so if the drop-in has nothing to check', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  const handle = await page.evaluateHandle(async () => {
    const accelerated = accelerate(kit.addCanvas());
    await accelerated.canvas.getContext('2d').putImageData(new ImageData(9, 9), 0, 0);
    return accelerated;
  });
  for (const assertion of [expect(handle), expect(handle).not])
    await expect(assertion.toEqualFullRepaint({ timeout: 1 })).rejects.toThrow('Nothing was checked');
});
