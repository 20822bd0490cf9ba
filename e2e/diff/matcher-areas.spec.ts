// Where an allowed locator lands. Each page has an element that may change, and a neighbour that may not.
import { test } from '@playwright/test';
import { expect } from 'touchup/playwright';

const STYLE =
  '<!doctype html><style>body { margin: 0 } p, li { margin: 0; background: #ddd; height: 40px }</style>';
const PAIR = '<div style="margin: 90px 130px; width: 100px"><p id="allowed"></p><p id="other"></p></div>';
const WIDE = '<div style="width: 900px; height: 800px"></div>';
const SCROLLER = `<div style="height: 50px; overflow: auto"><div style="overflow: hidden">
  <p id="allowed" style="height: 600px"></p></div></div>`;
const PHONE = {
  isMobile: true,
  hasTouch: true,
  deviceScaleFactor: 1.5,
  viewport: { width: 400, height: 700 },
};
const VIEWPORT_TAG = '<meta name="viewport" content="width=device-width">';

const iframe = (html, css) =>
  `<iframe style="display: block; ${css}" srcdoc="${(STYLE + html).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`;
const inner = (page) => page.frameLocator('iframe').frameLocator('iframe');

const PAGES = {
  'a list in a scrolling box': { html: `${SCROLLER}<p id="other"></p>` },
  'an element that escapes its clipping parent': {
    html: `<div style="height: 0; overflow: hidden"><p id="allowed" style="position: fixed; top: 40px; width: 99px"></p></div><p id="other"></p>`,
  },
  'iframes within a scrolling box': {
    html: `<div style="height: 70px; overflow: hidden">${iframe(
      iframe('<p id="allowed" style="height: 600px"></p>', 'border: 3px solid; padding: 5px'),
      'margin: 9px',
    )}</div><p id="other"></p>`,
    scope: inner,
  },
  'a short iframe in a scaled one': {
    html: `${iframe(iframe('<p id="allowed" style="height: 600px"></p>', 'height: 40px; border: 0'), 'scale: 1.5; transform-origin: 0 0; border: 0')}
      <p id="other" style="position: absolute; top: 62px; width: 99px"></p>`,
    scope: inner,
  },
  'CSS zoom': { html: `<style>html { zoom: 1.5 }</style>${SCROLLER}<p id="other"></p>` },
  'a pinch zoom': { html: VIEWPORT_TAG + PAIR + WIDE, context: PHONE, pinch: 2 },
  'a phone without a viewport tag': { html: PAIR, context: PHONE },
  'a phone with wide content': { html: VIEWPORT_TAG + PAIR + WIDE, context: PHONE },
  // Playwright's picture of this one's viewport is blank.
  'a right-to-left page': { html: `<html dir="rtl">${PAIR}${WIDE}`, isOnlyFullPage: true },
  'a scrolled right-to-left page': { html: `<body dir="rtl">${PAIR}${WIDE}`, scroll: [-70, 30] },
  'a right-to-left phone': { html: `<html dir="rtl">${VIEWPORT_TAG}${PAIR}${WIDE}`, context: PHONE },
  'a scrolled page': { html: PAIR + WIDE, scroll: [70, 30] },
};
const SHOTS = {
  viewport: {},
  'full page': { fullPage: true },
  clip: { clip: { x: 11, y: 7, width: 2000, height: 300 } },
  'clip of the full page, in CSS pixels': {
    fullPage: true,
    scale: 'css',
    clip: { x: 11, y: 7, width: 2000, height: 300 },
  },
};

const darken = (locator) => locator.evaluate(({ style }) => style.setProperty('background', '#000'));

for (const [name, { html, context, scope = (page) => page, scroll, pinch, isOnlyFullPage }] of Object.entries(
  PAGES,
)) {
  test.describe(name, () => {
    test.use(context ?? { viewport: { width: 640, height: 480 } });
    for (const [shot, options] of Object.entries(SHOTS)) {
      if (isOnlyFullPage && !options.fullPage) continue;
      test(shot, { tag: /^(full page|clip)$/.test(shot) ? '@slow' : [] }, async ({ page }) => {
        await page.setContent(STYLE + html);
        if (scroll) await page.evaluate((to) => scrollTo(...to), scroll);
        if (pinch) {
          const session = await page.context().newCDPSession(page);
          await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: pinch / 2 });
          await page.evaluate(() => document.querySelector('#allowed').scrollIntoView({ inline: 'center' }));
        }
        const allowed = scope(page).locator('#allowed');
        // Chromium refuses a screenshot until it has shown the page.
        let before = Buffer.alloc(0);
        await expect(async () => {
          before = await page.screenshot(options);
        }).toPass();
        const briefly = { ...options, timeout: 1 };
        await darken(allowed);
        await expect(page).not.toChangeOnlyWithin(before, [], briefly);
        await expect(page).toChangeOnlyWithin(before, allowed, briefly);
        await darken(page.locator('#other'));
        await expect(page).not.toChangeOnlyWithin(before, allowed, briefly);
      });
    }
  });
}
