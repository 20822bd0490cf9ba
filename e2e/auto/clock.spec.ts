import { expect } from 'touchup/playwright';
import { test } from '../harness/driving.ts';

test("the picture is settled while Playwright's clock stands still", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.goto(process.env.CASES_URL);
  await page.clock.pauseAt(3_600_000);
  await page.evaluate(async () => {
    const onFrame = ({ reason }) => Object.assign(window, { reason });
    const ctx = accelerate(kit.addCanvas(), { onFrame }).canvas.getContext('2d');
    for (let step = 0; step < 12; step++) {
      ctx.clearRect(0, 0, 300, 150);
      for (let dot = 0; dot < 200; dot++) ctx.fillRect(dot, dot % 50, 2, 2);
      await ctx.fillRect(step, 99, 9, 9);
    }
  });
  await expect.poll(() => page.evaluate(() => window.reason)).toBe('settling');
});
