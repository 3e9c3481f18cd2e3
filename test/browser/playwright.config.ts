import { defineConfig } from '@playwright/test';
import { chromiumLaunch } from './browsers.js';

export default defineConfig({
  testMatch: '*.spec.ts',
  globalSetup: './setup.ts',
  outputDir: '../../test-results/playwright',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  use: { launchOptions: chromiumLaunch(), viewport: { width: 900, height: 700 } },
});
