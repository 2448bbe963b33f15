import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function breaches(filePath: string, code: string) {
  const source = filePath.endsWith('.svelte') ? `<script lang="ts">${code}</script>` : code;
  const [result] = await eslint.lintText(source, { filePath });
  expect(result!.fatalErrorCount).toBe(0);
  return result!.messages.filter(({ ruleId }) => ruleId?.startsWith('no-restricted-'));
}

test.each([
  ['core/solve/a.ts', "import '../../electron/main/index.js'"],
  ['core/solve/a.ts', "export * from '../../renderer/a.js'"],
  ['core/solve/a.ts', "import '../node/clock.js'"],
  ['core/a.ts', "import './node/clock.js'"],
  ['core/solve/a.ts', "import 'node:fs'"],
  ['core/solve/a.ts', "import 'fs/promises'"],
  ['core/solve/a.ts', "await import('node:fs')"],
  ['core/solve/a.ts', "import 'better-sqlite3'"],
  ['core/solve/a.ts', 'Math.random()'],
  ['core/solve/a.ts', 'Date.now()'],
  ['core/solve/a.ts', 'new Date()'],
  ['core/solve/a.ts', "import { Temporal } from 'temporal-polyfill/implementation'; Temporal.Now.instant()"],
  ['core/shop/a.ts', "import 'temporal-polyfill'"],
  ['core/solve/a.ts', 'performance.now()'],
  ['core/solve/a.ts', 'process.exit()'],
  ['core/solve/a.ts', 'document.title'],
  ['core/shop/record/a.ts', "import '../planning/shop-plan.js'"],
  ['core/shop/orders/a.ts', "import '../record/entry.js'"],
  ['core/shop/planning/advice/a.ts', "import '../../actions/action.js'"],
  ['core/shop/floor/a.ts', 'Date.now()'],
  ['core/node/a.ts', "import 'electron'"],
  ['core/node/a.ts', "import '../../electron/store/a.js'"],
  ['electron/main/a.ts', "import '../../renderer/a.js'"],
  ['electron/main/a.ts', "import '../../test/a.js'"],
  ['renderer/a.ts', "import type { A } from '../electron/main/a.js'"],
  ['renderer/plan/a.svelte', "import '../../core/node/index.js'"],
  ['renderer/plan/a.svelte.ts', "await import('electron')"],
  ['renderer/a.ts', 'process.env'],
])('%s may not say %s', async (filePath, code) => {
  expect(await breaches(filePath, code)).toHaveLength(1);
});

test.each([
  ['core/solve/a.ts', "import '../model/plan.js'; import 'zod'; new Date(0); new TextDecoder()"],
  ['core/node/a.ts', "import 'node:fs'; import '../solve/a.js'; Date.now()"],
  ['electron/solver/a.ts', "import 'electron'; import '../../core/node/index.js'"],
  ['renderer/plan/a.svelte', "import 'svelte'; import '../../core/model/plan.js'; document.title"],
])('%s may say %s', async (filePath, code) => {
  expect(await breaches(filePath, code)).toEqual([]);
});
