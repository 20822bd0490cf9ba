import { defineConfig } from '@playwright/test';
import { testChromiumOptions } from '../scripts/browsers.ts';
import { BROWSERS } from './harness/runner.ts';

export default defineConfig({
  globalSetup: './harness/servers.ts',
  tsconfig: '../tsconfig.base.json',
  testMatch: '*.spec.ts',
  // The tests of baselines make their own.
  snapshotPathTemplate: 'test-results/baselines/{testName}/{arg}{ext}',
  fullyParallel: true,
  workers: BROWSERS,
  // This is to end a hang. The longest tests take a minute, and several times that on a slow, busy machine.
  timeout: 600_000,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { baseURL: process.env.DEMO_URL, launchOptions: testChromiumOptions() },
});
