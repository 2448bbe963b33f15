import { svelte } from '@sveltejs/vite-plugin-svelte';
import { realpathSync } from 'node:fs';
import type { BuildEnvironmentOptions, InlineConfig } from 'vite';
import { inModules, inRoot, ROOT } from '../support/paths.js';
import { licenses } from './licenses.js';

const SHARED: InlineConfig = { configFile: false, envDir: false, logLevel: 'warn', clearScreen: false };

/** The command line, the library, the search worker and the app's solver process. They share their chunks. */
export function nodeConfig(): InlineConfig {
  return forNode({
    outDir: inRoot('dist', 'node'),
    rolldownOptions: {
      input: {
        cli: inRoot('core/node/cli.ts'),
        index: inRoot('core/node/index.ts'),
        'search-worker': inRoot('core/node/search-worker.ts'),
        utility: inRoot('electron/solver/utility.ts'),
      },
      external: ['better-sqlite3'],
      // One flat folder, because any chunk may look for the worker beside itself.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  });
}

export function mainConfig(): InlineConfig {
  return forNode({
    outDir: inRoot('dist', 'electron'),
    emptyOutDir: false,
    rolldownOptions: {
      input: { main: inRoot('electron/main/index.ts') },
      external: ['electron', 'better-sqlite3'],
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  });
}

/** A sandboxed preload has to be one CommonJS file. */
export function preloadConfig(): InlineConfig {
  return forNode({
    outDir: inRoot('dist', 'electron'),
    emptyOutDir: false,
    rolldownOptions: {
      input: inRoot('electron/preload/index.ts'),
      external: ['electron'],
      output: { format: 'cjs', entryFileNames: 'preload.cjs', codeSplitting: false },
    },
  });
}

export function rendererConfig(): InlineConfig {
  return {
    ...SHARED,
    root: inRoot('renderer'),
    base: './',
    cacheDir: inRoot('dist', '.vite'),
    plugins: [svelte({ configFile: false }), licenses()],
    server: { fs: { allow: [ROOT, realpathSync(inModules())] } },
    build: {
      outDir: inRoot('dist', 'renderer'),
      emptyOutDir: true,
      // The Chromium of the oldest Electron that runs the app, the fallback.
      target: 'chrome130',
      // The content security policy allows no data: addresses.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      // Files come from the disk, so their size on a wire is of no interest.
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      // That Svelte's compiler takes most of the time is no news.
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  };
}

/** Tests for a Node that cannot run Vite. Each file keeps its place, so that it finds its fixtures. */
export function testBundleConfig(input: string, outDir: string): InlineConfig {
  return forNode({
    outDir,
    emptyOutDir: false,
    rolldownOptions: {
      input,
      external: ['better-sqlite3'],
      output: { preserveModules: true, preserveModulesRoot: ROOT, entryFileNames: '[name].js' },
    },
  });
}

/** Libraries are bundled in, so the npm package has no dependencies. Classes and #private fields stay native. */
function forNode(build: BuildEnvironmentOptions): InlineConfig {
  return {
    ...SHARED,
    root: ROOT,
    publicDir: false,
    plugins: [licenses()],
    ssr: { noExternal: true },
    build: { ssr: true, target: 'node20', minify: false, reportCompressedSize: false, ...build },
  };
}
