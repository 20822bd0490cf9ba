// With this setting Firefox answers every read with noise, so the pixels are taken from screenshots.
import { expect } from 'touchup/playwright';
import { test } from '../harness/driving.ts';
import { inFirefox, openChart } from './chart-page.ts';

test('a Firefox that resists fingerprinting shows the plain picture, and says why', { tag: '@slow' }, () =>
  inFirefox({ 'privacy.resistFingerprinting': true }, async (page) => {
    const shots = [];
    for (const isAccelerated of [false, true]) {
      await openChart(page, isAccelerated);
      shots.push(await page.screenshot({ encoding: 'base64' }));
    }
    expect(shots[1]).toBe(shots[0]);
    expect(await page.evaluate(() => stats.at(-1).reason)).toBe(
      'the pixels cannot be read, and the canvas was in use before',
    );
    await expect(page.evaluate(() => handle.verify())).rejects.toThrow(/cannot read.*noise/);
    await expect(page.evaluate(() => new Scene(kit.addCanvas()).scheduler.verify())).rejects.toThrow(
      /cannot read.*noise/,
    );
  }),
);
