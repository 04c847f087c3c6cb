import { defineConfig } from '@playwright/test';
import { findChromium } from '../../scripts/chromium.js';

// Workers load this file again, and inherit the answer.
process.env.FOUND_CHROMIUM ??= findChromium();

export default defineConfig({
  outputDir: '../../out/e2e/results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // Only guards against hangs: speed is measured in the benchmark.
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: [['dot'], ['json', { outputFile: '../../out/test-report.json' }]],
  globalSetup: ['./serve.ts'],
  use: {
    launchOptions: { executablePath: process.env.FOUND_CHROMIUM },
    viewport: { width: 900, height: 700 },
  },
  projects: [
    { name: 'site-build', testDir: 'site', testMatch: 'build.setup.ts' },
    { name: 'view', testDir: 'tests' },
    {
      name: 'site',
      testDir: 'site',
      dependencies: ['site-build'],
      use: { viewport: { width: 1200, height: 800 }, contextOptions: { reducedMotion: 'reduce' } },
    },
  ],
});
