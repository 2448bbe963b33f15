import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The renderer keeps its state in .svelte.ts files, which need the compiler.
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'build/setup/before-unit-tests.ts',
    // These only catch a hang: speed is the benchmarks' business.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
