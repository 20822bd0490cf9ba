import { expect } from 'touchup/playwright';
import { dragFromMiddle, expectNothingStale, settle, test } from '../harness/driving.ts';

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
