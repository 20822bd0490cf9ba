import { test } from '@playwright/test';
import { groups } from './cases/index.ts';

for (const [group, cases] of Object.entries(groups)) {
  for (const name of Object.keys(cases)) {
    test(`${group}: ${name}`, async ({ page }) => {
      await page.goto(process.env.CASES_URL);
      await page.evaluate((args) => window.runCase(...args), [group, name]);
    });
  }
}
