import { fileURLToPath } from 'node:url';
import { expect } from 'touchup/playwright';
import { test } from '../harness/driving.ts';

const path = fileURLToPath(new URL('../../dist/touchup-auto.js', import.meta.url));

test('two copies of the library serve one page, and leave it as it was', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  for (const name of ['first', 'second']) {
    await page.addScriptTag({ path });
    await page.evaluate((name) => Object.assign(window, { [name]: Touchup }).name, name);
  }
  const outcome = await page.evaluate(async () => {
    const size = { width: 420, height: 300 };
    const sprite = kit.blankContext(20, 20);
    function draw(ctx) {
      ctx.clearRect(0, 0, 420, 300);
      // The script has the real overheads, so the frame has to be a costly one.
      for (let i = 0; i < 6000; i++) ctx.fillText('x', (i % 100) * 4, 50 + Math.floor(i / 100) * 4);
      ctx.drawImage(sprite.canvas, 9, 9);
    }
    const fulls = [[], []];
    const all = [first, second].map((copy, i) =>
      copy.accelerateAll({ onFrame: ({ canvas, full }) => canvas === ctx.canvas && fulls[i].push(+full) }),
    );
    const ctx = Object.assign(kit.addCanvas(), size).getContext('2d');
    // A scene of yet another copy, which neither may take over.
    const scene = new Scene(kit.addCanvas(), { size, pixelRatio: 1 });
    const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 9, 9) });
    for (let step = 0; step < 6; step++) {
      sprite.fillRect(3 * step, 0, 2, 20);
      item.x = step;
      scene.scheduler.flush();
      await draw(ctx);
    }
    const stale = scene.scheduler.verify().area;
    for (const each of all) each.dispose();
    kit.assertSamePicture(kit.snapshot(ctx.canvas), kit.fullRepaint(size, draw), 'exact');
    return { fulls, stale, isNative: `${ctx.fill}`.includes('[native code]') };
  });
  const fulls = [1, 1, 1, 0, 0, 0];
  expect(outcome).toEqual({ fulls: [fulls, fulls], stale: 0, isNative: true });
});
