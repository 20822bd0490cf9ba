import { readFileSync } from 'node:fs';
import { expect } from 'touchup/playwright';
import { expectNothingStale, shownColor, test } from '../harness/driving.ts';

const [, example] = /```js\n(.*?)```/s.exec(
  readFileSync(new URL('../../docs/toolkits.md', import.meta.url), 'utf8'),
);

test("the toolkits' first example scrolls and hovers", async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  await page.waitForFunction(() => window.kit);
  await page.evaluate(
    () => void kit.addCanvas('position: fixed; left: 0; top: 0; width: 600px; height: 400px'),
  );
  await page.evaluate(
    `${example.replace(/^import .*/, '')}; scene.scheduler.flush(); window.scheduler = scene.scheduler; 0`,
  );
  const rows = () => Promise.all([10, 26, 50].map((y) => shownColor(page, [200, y])));
  await page.mouse.move(200, 50);
  await expect.poll(rows).toEqual(['#ffffff', '#ffffff', '#e9eafc']);
  await page.mouse.wheel(0, 30);
  await page.mouse.move(200, 26);
  await expect.poll(rows).toEqual(['#ffffff', '#e9eafc', '#ffffff']);
  await expectNothingStale(page);
  await page.mouse.move(700, 26);
  await expect.poll(rows).toEqual(['#ffffff', '#ffffff', '#ffffff']);
});
