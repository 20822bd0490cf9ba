// Four libraries under a real pointer, with and without the drop-in.
import { expect } from 'touchup/playwright';
import { dragFromMiddle, inSweep, test } from '../harness/driving.ts';

const NAMES = ['Chart.js, scatter', 'Chart.js, lines', 'Konva', 'Fabric', 'p5'];

test.describe('at ratio 2', () => {
  test.use({ deviceScaleFactor: 2 });

  for (const name of NAMES) {
    test(
      `${name} looks the same through a drag, an animation and a resize`,
      inSweep(NAMES, name),
      async ({ page }) => {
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
      },
    );
  }
});
