import { test } from '@playwright/test';
import { groups } from './cases/index.ts';

for (const [group, cases] of Object.entries(groups)) {
  for (const name of Object.keys(cases)) {
    test(`${group}: ${name}`, async ({ page }, { project }) => {
      await page.goto(`${process.env.CASES_URL}&rasteriser=${project.name}`);
      await page.evaluate((args) => window.runCase(...args), [group, name]);
    });
  }
}
