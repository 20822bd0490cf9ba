import { defineConfig } from '@playwright/test';
import { testChromiumOptions } from '../scripts/browsers.ts';
import { BROWSERS } from './harness/runner.ts';

export default defineConfig({
  globalSetup: './harness/servers.ts',
  tsconfig: '../tsconfig.base.json',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: BROWSERS,
  timeout: 180_000,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { baseURL: process.env.DEMO_URL, launchOptions: testChromiumOptions() },
});
