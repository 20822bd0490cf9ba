// The four rasterisers, behind one interface: `goto(url)`, `evaluate(code)` and `close()`.
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { firefoxPath, testChromiumOptions } from '../../scripts/browsers.ts';
import { launchWebKit } from './webkit.ts';

async function drive(browser) {
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (code) => page.evaluate(code),
    close: () => browser.close(),
  };
}

/**
 * Firefox loads its fallback fonts in the background, and meanwhile draws a missing character from another. Two plain
 * canvases may then differ within one task, so that neither is an oracle.
 */
const STEADY_FONTS = { 'gfx.font_rendering.fallback.async': false };

const launchFirefox = () =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath(),
    extraPrefsFirefox: STEADY_FONTS,
    protocolTimeout: 0,
  });

export const RASTERISERS = {
  software: async () => drive(await chromium.launch(testChromiumOptions('software'))),
  gpu: async () => drive(await chromium.launch(testChromiumOptions('gpu'))),
  firefox: async () => drive(await launchFirefox()),
  webkit: launchWebKit,
};

/** The names in a list with commas. Without a list, all of them. */
export function readRasterisers(list) {
  const known = Object.keys(RASTERISERS);
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no rasteriser "${unknown}". Choose from: ${known.join(', ')}.`);
  return names;
}
