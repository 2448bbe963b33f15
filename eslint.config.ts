import js from '@eslint/js';
import type { Linter } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

/** Matches a relative import that reaches into one of these top-level folders. */
const folders = (...names: string[]): string => `^(\\.\\./)+(${names.join('|')})/`;
const NODE = `^(node:|(${builtinModules.join('|')})$)`;
const CORE_NODE = '^\\.\\.?/(.*/)?node/';
const ELECTRON = '^(electron|better-sqlite3)(/|$)';
const SVELTE = '^svelte(/|$)';

/** Host globals that behave alike in Node, a worker and a page, and reach nothing outside the program. */
const PURE_GLOBALS = ['AbortController', 'AbortSignal', 'TextDecoder', 'TextEncoder', 'URL', 'structuredClone'];
const NODE_ONLY_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.browser));
const DOM_ONLY_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.node));
const HOST_GLOBALS = Object.keys({ ...globals.node, ...globals.browser }).filter(
  (name) => !PURE_GLOBALS.includes(name) && !(name in globals.builtin),
);

const NATIVE_TEMPORAL = {
  name: 'temporal-polyfill',
  message:
    "It gives way to a built-in Temporal, which the tests do not run. Import 'temporal-polyfill/implementation'.",
};

const CLOCK = 'core has no clock of its own: take the time as an argument.';
const IMPURE_SYNTAX = [
  { selector: 'MemberExpression[object.name="Math"][property.name="random"]', message: 'Take a seeded generator.' },
  { selector: 'MemberExpression[object.name="Date"][property.name="now"]', message: CLOCK },
  { selector: 'MemberExpression[object.name="Temporal"][property.name="Now"]', message: CLOCK },
  { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: CLOCK },
  { selector: 'CallExpression[callee.name="Date"]', message: CLOCK },
];

interface Layer {
  files: string[];
  ignores?: string[];
  message: string;
  bannedImports: string[];
  bannedGlobals?: string[];
  bannedSyntax?: typeof IMPURE_SYNTAX;
}

function layer({ message, bannedImports, bannedGlobals = [], bannedSyntax = [], ...scope }: Layer): Linter.Config {
  const regex = [...bannedImports, folders('build', 'test')].join('|');
  // no-restricted-imports does not see import().
  const dynamicImport = { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`, message };
  return {
    ...scope,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }], paths: [NATIVE_TEMPORAL] }],
      'no-restricted-globals': ['error', ...bannedGlobals.map((name) => ({ name, message }))],
      'no-restricted-syntax': ['error', dynamicImport, ...bannedSyntax],
    },
  };
}

/** The folders of core/shop in the order that data flows. Each may import only from the ranks before its own. */
const SHOP_RANKS = [
  ['time', 'common'],
  ['plant'],
  ['orders', 'record'],
  ['floor'],
  ['planning'],
  ['release'],
  ['workspace'],
  ['reconcile', 'reports'],
  ['example'],
  ['actions'],
];

const PURE_CORE = {
  bannedImports: [folders('electron', 'renderer'), CORE_NODE, NODE, ELECTRON, SVELTE],
  bannedGlobals: HOST_GLOBALS,
  bannedSyntax: IMPURE_SYNTAX,
};

function shopLayer(folder: string, rank: number): Linter.Config {
  const downstream = SHOP_RANKS.slice(rank === 0 ? 1 : rank)
    .flat()
    .filter((other) => other !== folder);
  return layer({
    ...PURE_CORE,
    files: [`core/shop/${folder}/**`],
    message: `core is pure, and core/shop/${folder} imports nothing that is made from it.`,
    bannedImports: [...PURE_CORE.bannedImports, folders('exchange', 'contract', ...downstream)],
  });
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // The type checker knows the globals better.
      'no-undef': 'off',
      // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Playwright reads a fixture's needs from its first parameter, so one with no needs has to write `{}`.
  { files: ['test/e2e/**'], rules: { 'no-empty-pattern': 'off' } },
  layer({
    files: ['core/**'],
    ignores: ['core/node/**'],
    message: 'core is pure: it uses no other layer, no Node and no DOM.',
    ...PURE_CORE,
  }),
  SHOP_RANKS.flatMap((names, rank) => names.map((folder) => shopLayer(folder, rank))),
  layer({
    files: ['core/node/**'],
    message: 'core/node runs on plain Node: it uses no other layer, no native module and no DOM.',
    bannedImports: [folders('electron', 'renderer'), ELECTRON, SVELTE],
    bannedGlobals: DOM_ONLY_GLOBALS,
  }),
  layer({
    files: ['electron/**'],
    message: 'electron reaches the renderer only through core/contract.',
    bannedImports: [folders('renderer'), SVELTE],
  }),
  layer({
    files: ['renderer/**'],
    message: 'The renderer is a sandboxed page: it reaches Node and Electron only through core/contract.',
    bannedImports: [folders('electron'), CORE_NODE, NODE, ELECTRON],
    bannedGlobals: NODE_ONLY_GLOBALS,
  }),
);
