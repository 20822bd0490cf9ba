// What the specs share that print a chart, or look at one from outside the page.
import puppeteer from 'puppeteer-core';
import { firefoxPath } from '../../scripts/browsers.ts';

/** Gives `body` a page of a Firefox with these preferences. */
export async function inFirefox(extraPrefsFirefox, body) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath(),
    extraPrefsFirefox,
  });
  try {
    await body(await browser.newPage());
  } finally {
    await browser.close();
  }
}

/** Loads a page whose canvas has shown three frames. `draw(step)` draws another there. */
export async function openChart(page, isAccelerated) {
  await page.goto(process.env.CASES_URL);
  await page.waitForFunction(() => window.kit);
  await page.evaluate(async (isAccelerated) => {
    window.canvas = Object.assign(kit.addCanvas(), { width: 420, height: 300 });
    const ctx = canvas.getContext('2d');
    window.draw = (step) => {
      Object.assign(ctx, { fillStyle: 'white' }).fillRect(0, 0, 420, 300);
      ctx.fillStyle = 'teal';
      for (let i = 0; i < 300; i++) ctx.fillRect((i % 20) * 20, 40 + Math.floor(i / 20) * 16, 9, 9);
      ctx.fillText(`Step ${step}`, 9, 20);
    };
    draw(0);
    window.stats = [];
    if (isAccelerated) window.handle = accelerate(canvas, { onFrame: (each) => stats.push(each) });
    for (let step = 0; step < 3; step++) draw(await kit.delay(0).then(() => step));
  }, isAccelerated);
}
