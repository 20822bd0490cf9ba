import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../scripts/browsers.ts';

export default defineConfig({
  globalSetup: './servers.ts',
  tsconfig: '../tsconfig.base.json',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  use: { baseURL: process.env.DEMO_URL },
  projects: [
    { name: 'software', use: { launchOptions: chromiumOptions('software') } },
    { name: 'gpu', testMatch: 'cases.spec.ts', use: { launchOptions: chromiumOptions('gpu') } },
  ],
});
