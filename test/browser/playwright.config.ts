import { defineConfig } from '@playwright/test';
import { chromiumLaunch } from './browsers.js';

const DISABLED_FEATURES = [
  // Chromium loads its address bar's popups into every new window, even when headless. That takes longer than most tests.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Playwright disables the rest itself, but Chromium reads only the last --disable-features, so they are repeated here.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

const launchOptions = chromiumLaunch();
launchOptions.args.push(`--disable-features=${DISABLED_FEATURES}`);

export default defineConfig({
  testMatch: '*.spec.ts',
  globalSetup: './setup.ts',
  outputDir: '../../test-results/playwright',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  use: { launchOptions, viewport: { width: 900, height: 700 } },
});
