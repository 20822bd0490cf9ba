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

export const RASTERISERS = {
  software: async () => drive(await chromium.launch(testChromiumOptions('software'))),
  gpu: async () => drive(await chromium.launch(testChromiumOptions('gpu'))),
  firefox: async () =>
    drive(await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath(), protocolTimeout: 0 })),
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
