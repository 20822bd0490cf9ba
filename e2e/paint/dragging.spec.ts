// Settling under a real mouse. It presses on an element over the canvas, as it does with Fabric.
import { expect } from '@playwright/test';
import { test } from '../harness/driving.ts';

/** Each runs in the page, counts its full frames, and returns what moves a square. */
const APPS = {
  accelerate: (canvas, onFrame) => {
    const ctx = accelerate(canvas, { onFrame }).canvas.getContext('2d');
    return (x) => {
      ctx.clearRect(0, 0, 300, 150);
      for (let i = 0; i < 300; i++) ctx.fillText('o', i, (i * 31) % 150);
      ctx.fillRect(x, 9, 9, 9);
    };
  },
  Scene: (canvas, onFrame) => {
    const scene = new Scene(canvas, { onFrame });
    const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 9, 9, 9) });
    return (x) => [item.update({ x }), scene.scheduler.flush()];
  },
};

for (const [name, app] of Object.entries(APPS)) {
  test(`${name} is settled after a drag, and not in its pauses`, async ({ page }) => {
    await page.goto(process.env.CASES_URL);
    await page.waitForFunction(() => window.kit);
    await page.evaluate(`window.app = ${app}; 0`);
    await page.evaluate(() => {
      window.fulls = 0;
      const move = app(kit.addCanvas(), ({ full }) => Object.assign(window, { fulls: fulls + full }));
      move(0);
      const cover = kit.addHtml('<div style="position: fixed; inset: 0"></div>');
      cover.onpointerdown = cover.onpointerup = (event) => event.stopPropagation();
      cover.onpointermove = ({ buttons, clientX }) => buttons && move(clientX);
    });
    await page.mouse.move(10, 50);
    await page.mouse.down();
    for (const x of [70, 130]) {
      await page.mouse.move(x, 50, { steps: 12 });
      await page.waitForTimeout(300);
    }
    expect(await page.evaluate(() => fulls)).toBe(1);
    await page.mouse.up();
    await expect.poll(() => page.evaluate(() => fulls)).toBe(2);
  });
}
