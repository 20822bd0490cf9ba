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
});
