// Vite's own binaries do not run under Wine, so `npm run test:windows` bundles this file, which drives Vitest's runner.
import { startTests, type Task, type VitestRunner } from '@vitest/runner';
import { writeFileSync } from 'node:fs';

/** Unit tests can be listed here unless they use `vi.mock` or fake timers, which need the whole of Vitest. */
const FILES: Record<string, () => Promise<unknown>> = {
  command: () => import('./command.js'),
  'held database': () => import('./held-database.js'),
  'hand-off': () => import('./hand-off.js'),
  store: () => import('../electron/store/store.test.js'),
  fixtures: () => import('../electron/store/fixtures.test.js'),
  'data folder': () => import('../electron/store/data-folder.test.js'),
  recovery: () => import('../electron/main/recovery.test.js'),
  'data home': () => import('../electron/main/data-home.test.js'),
  outbox: () => import('../electron/exchange/outbox.test.js'),
};

const runner = {
  config: {
    ...{ root: '.', setupFiles: [], tags: [], sequence: { seed: 1, hooks: 'stack', setupFiles: 'list' } },
    ...{ maxConcurrency: 1, testTimeout: 120_000, hookTimeout: 120_000, retry: 0 },
  },
  importFile: (name: string) => FILES[name]!(),
} as unknown as VitestRunner;

const counts = { passed: 0, failed: 0, skipped: 0 };

function report(task: Task, path: string[]) {
  const { state, errors = [], duration = 0 } = task.result ?? {};
  const names = [...path, task.name];
  if (task.type === 'suite') for (const inner of task.tasks) report(inner, names);
  if (task.type === 'suite' && errors.length === 0) return;
  const outcome = state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped';
  counts[outcome]++;
  console.log(`  ${outcome}  ${names.join(' > ')} (${Math.round(duration)} ms)`);
  for (const { stack, diff = '' } of errors) console.log(`${stack}\n${diff}`);
}

if (process.platform !== 'win32') throw new Error('These tests need Windows Node. Run `npm run test:windows`.');
for (const name of Object.keys(FILES)) for (const file of await startTests([name], runner)) report(file, []);
writeFileSync(process.argv[2]!, JSON.stringify(counts));
process.exit(counts.failed > 0 ? 1 : 0);
