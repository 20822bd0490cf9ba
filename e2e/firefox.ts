// Runs the in-page cases in Firefox. An argument keeps only the cases whose names contain it.
import puppeteer from 'puppeteer-core';
import { firefoxPath } from '../scripts/browsers.ts';
import { groups } from './cases/index.ts';
import { serveCases } from './servers.ts';

const filter = process.argv[2] ?? '';
const server = await serveCases();
const browser = await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath() });
const page = await browser.newPage();
let passed = 0;
let failed = 0;
for (const [group, cases] of Object.entries(groups)) {
  for (const name of Object.keys(cases).filter((name) => `${group}: ${name}`.includes(filter))) {
    try {
      await page.goto(server.url);
      await page.evaluate((...args) => window.runCase(...args), group, name);
      passed++;
    } catch (error) {
      console.log(`FAILED ${group}: ${name}\n  ${error.message}`);
      failed++;
    }
  }
}
console.log(`${await browser.version()}\n${passed} passed, ${failed} failed`);
await browser.close();
await server.close();
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
