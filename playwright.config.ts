import { defineConfig } from '@playwright/test';

// The global set-up fills in GBBF_URL and GBBF_BROWSER before each worker reads this file.
export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  // The slow tests are tagged @sweep. They run only with GBBF_SWEEP set, and then alone.
  ...(process.env.GBBF_SWEEP === undefined ? { grepInvert: /@sweep/ } : { grep: /@sweep/ }),
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: process.env.GBBF_URL,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: process.env.GBBF_BROWSER,
      args: ['--disable-gpu', '--disable-quic'],
    },
  },
});
