import { expect, test } from '@playwright/test';
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { capture, node, npm, tool } from '../../build/support/commands.js';
import { inModules, inRoot } from '../../build/support/paths.js';
import { temporaryFolder } from '../e2e/support/launch.js';

// The two long lots share a batch, 0 to 10, and the short one is cheaper to defer (1) than to run (3).
const PROBLEM = {
  ovens: [{ id: 'A', capacity: 2 }],
  lots: [
    { id: 'L1', duration: 10 },
    { id: 'L2', duration: 8 },
    { id: 'L3', duration: 3, deferCost: 1 },
  ],
};

// Enough work for two threads, so that the worker has to be found from the installed folder.
const CONSUMER = `
import { checkPlan, solve, type Plan, type Problem } from 'ovenbird';
const lots = Array.from({ length: 80 }, (_, i) => ({ id: 'L' + i, duration: 5 + ((i * 7) % 23), size: 1 + (i % 4) }));
const problem: Problem = { ovens: [{ id: 'A', capacity: 9 }, { id: 'B', capacity: 7 }], lots };
const plan: Plan = await solve(problem, { threads: 2, iterations: 2000 });
console.log(plan.batches.flatMap((batch) => batch.lots).length, checkPlan(problem, plan).valid);
// @ts-expect-error The types are real ones, not any.
export const wrong: string = plan.cost.total;
`;

test.setTimeout(8 * 60_000);

/** The working tree as a commit would hold it, so that what is tested is not the last commit but today's files. */
async function copyOfSource() {
  const folder = temporaryFolder();
  const listed = await capture({ file: 'git', args: ['ls-files', '-z', '--cached', '--others', '--exclude-standard'] });
  for (const file of listed.split('\0').filter((file) => file && existsSync(inRoot(file)))) {
    cpSync(inRoot(file), join(folder, file));
  }
  return folder;
}

/** Installs with nowhere to download Electron to and no compiler, so that an attempt at either shows. */
async function installInNewProject(spec: string) {
  const project = temporaryFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const cache = join(temporaryFolder(), 'cache');
  const env = { ...process.env, OVENBIRD_CACHE_DIR: cache, electron_config_cache: cache, CC: 'false', CXX: 'false' };
  await capture(npm('install', '--prefer-offline', spec), { cwd: project, env });

  expect(existsSync(cache)).toBe(false);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['ovenbird']);
  expect(readdirSync(join(project, 'node_modules/ovenbird/dist')).sort()).toEqual(['node', 'types']);
  return project;
}

async function expectCommandAndLibrary(project: string) {
  const inProject = { cwd: project };
  const ovenbird = (...args: string[]) => capture(npm('exec', '--no', '--', 'ovenbird', ...args), inProject);

  writeFileSync(join(project, 'problem.json'), JSON.stringify(PROBLEM));
  expect(JSON.parse(await ovenbird('solve', 'problem.json'))).toMatchObject({ deferred: ['L3'], cost: { total: 11 } });

  writeFileSync(join(project, 'lots.csv'), 'lot,hours\nA1,24\nA2,12\n');
  const plan = JSON.parse(await ovenbird('plan', 'lots.csv', '--capacity', '2', '--json'));
  expect(plan.batches).toMatchObject([{ start: 0, end: 24 * 60 }]);

  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  await capture(tool('typescript', 'tsc', '--strict', '--module', 'nodenext', 'consumer.ts'), inProject);
  expect((await capture(node('consumer.js'), { ...inProject, env: { ...process.env, FORCE_COLOR: '0' } })).trim()).toBe(
    '80 true',
  );
}

test('the tarball of npm pack gives the command and the typed library', async () => {
  const source = await copyOfSource();
  symlinkSync(inModules(), join(source, 'node_modules'), 'junction');
  const [{ filename }] = JSON.parse(await capture(npm('pack', '--json'), { cwd: source }));
  await expectCommandAndLibrary(await installInNewProject(join(source, filename)));
});

test('a git URL gives the command and the typed library', async () => {
  const source = await copyOfSource();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '--all'], [...identity, 'commit', '--message=test']]) {
    await capture({ file: 'git', args }, { cwd: source });
  }
  await expectCommandAndLibrary(await installInNewProject(`git+${pathToFileURL(source).href}`));
});
