import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../electron/support/folders.js';
import { hold } from './hold.js';

const ovenbird = (args: string[], input = '') =>
  spawnSync(process.execPath, [resolve('dist/node/cli.js'), ...args], { encoding: 'utf8', input });

const BRIEFLY = ['--threads', '2', '--iterations', '200'];

function exampleList() {
  const folder = join(temporaryFolder(), 'Schicht früh 早班');
  mkdirSync(folder);
  const list = join(folder, 'lots.csv');
  copyFileSync('examples/lots.csv', list);
  const plan = (out: string) =>
    ovenbird([
      'plan',
      list,
      '--plant',
      'examples\\plant.json',
      '--start',
      '2026-03-02T06:00',
      ...BRIEFLY,
      '--out',
      out,
    ]);
  return { folder, list, plan };
}

it('solves a problem from standard input', () => {
  const lots = [5, 5, 9].map((duration, at) => ({ id: `批${at}`, duration }));
  const { status, stdout, stderr } = ovenbird(
    ['solve', '-', ...BRIEFLY],
    JSON.stringify({ ovens: [{ id: 'A', capacity: 2 }], lots }),
  );
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).cost.total).toBe(14);
  expect(stdout).toContain('批2');
});

it('plans the example into a workbook, but not over one that is open', () => {
  const { folder, plan } = exampleList();
  const out = join(folder, 'plan.xlsx');
  writeFileSync(out, 'old');
  const release = hold(out);
  expect(plan(out)).toMatchObject({ status: 2, stderr: expect.stringContaining('open in another program') });
  release();
  expect(readFileSync(out, 'utf8')).toBe('old');
  expect(plan(out)).toMatchObject({ status: 0 });
  expect([readFileSync(out, 'latin1').slice(0, 2), readdirSync(folder)]).toEqual(['PK', ['lots.csv', 'plan.xlsx']]);
});

it('does not write over its list under another spelling', () => {
  const { list, plan } = exampleList();
  expect(plan(list.replace(/lots\.csv$/, 'LOTS.CSV')).stderr).toContain('is an input');
});

it('says that a list is open in another program', () => {
  const { list } = exampleList();
  hold(list);
  expect(ovenbird(['read', list])).toMatchObject({ status: 2, stderr: expect.stringContaining('another program') });
});
