import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: ['e2e', 'ship'].map((name) => ({ name, testDir: `test/${name}`, outputDir: `test-results/${name}` })),
  testMatch: '**/*.spec.ts',
  // The solver takes every core, and windows on one display compete for the keyboard.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
