import { Command } from 'commander';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { addPlanCommand } from '../../../core/node/commands/plan.js';
import { addReadCommand } from '../../../core/node/commands/read.js';
import { reportFailure } from '../../../core/node/terminal.js';

const folder = mkdtempSync(join(tmpdir(), 'ovenbird-lists-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function ovenbird(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((printed[stream] += String(text))));
  }
  const program = new Command().exitOverride();
  addReadCommand(program);
  addPlanCommand(program);
  const effort = args[0] === 'plan' ? ['--threads', '1', '--iterations', '200'] : [];
  await program
    .parseAsync([...args, '--start', '2026-03-02T06:00', '--tz', 'UTC', ...effort], { from: 'user' })
    .catch(reportFailure);
  vi.restoreAllMocks();
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, ...printed };
}

const lots = file('lots.csv', 'lot,hours,ready,penalty\nA1,24,2026-03-02 08:00,30\nA2,20,,\nA3,100,,5\n');

test('read prints the lots in minutes from the start', async () => {
  const { status, stdout, stderr } = await ovenbird('read', lots);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('{"id":"A1","duration":1440,"release":120,"deferCost":30}');
  expect(JSON.parse(stdout).lots).toHaveLength(3);
});

test('a question names the flag that answers it', async () => {
  const dates = file('dates.csv', 'tag,hours,ready\nA1,24,03/04/2026 06:00\n');
  const asked = await ovenbird('read', dates);
  expect(asked).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/--date-order dmy or --date-order mdy.*--column NAME=id/s),
  });
  const answered = await ovenbird('read', dates, '--column', 'tag=id', '--date-order', 'mdy');
  expect(JSON.parse(answered.stdout).lots).toEqual([{ id: 'A1', duration: 1440, release: 2880 }]);
});

test('with --capacity, an hour of finish time costs 1', async () => {
  const plan = JSON.parse((await ovenbird('plan', lots, '--capacity', '2', '--json')).stdout);
  expect(plan).toMatchObject({ batches: [{ start: 120, end: 1560 }], deferred: ['A3'], status: 'optimal' });
  expect(plan.cost.total).toBeCloseTo(26 + 5);
});

test('plan prints a table, or writes the file that is named', async () => {
  const { stdout } = await ovenbird('plan', lots, '--capacity', '2');
  expect(stdout).toMatch(/B1 +Oven +- +Mon 2 Mar 08:00 +Tue 3 Mar 08:00 +2\/2 +A\d, A\d\n\nDeferred +Why\nA3 +Running/);
  const out = join(folder, 'plan.csv');
  expect(await ovenbird('plan', lots, '--capacity', '2', '--out', out)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(out, 'utf8')).toContain(
    ',A1,planned,Oven,B1,,1,2026-03-02T08:00:00+00:00,2026-03-03T08:00:00+00:00,',
  );
  expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('the example plans with its plant', async () => {
  const { status, stdout, stderr } = await ovenbird('plan', 'examples/lots.csv', '--plant', 'examples/plant.json');
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining('BI-01'),
    expect.stringContaining('held lots are left out'),
  ]);
});

test('a lot that fits no oven gives status 1, and the rest is planned', async () => {
  const { status, stdout } = await ovenbird(
    'plan',
    file('big.csv', 'lot,hours,boards\nA,1,9\nB,1,1'),
    '--capacity',
    '2',
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/B1.*Unplaced +Why\nA /s)]);
});

test.each([
  [[], 'Give --capacity'],
  [['--capacity', '2.5'], 'whole number of slots'],
  [['--capacity', '2', '--plant', lots], 'cannot be used with'],
  [['--capacity', '2', '--out', lots], 'is an input'],
  [['--capacity', '2', '--out', 'plan.pdf'], 'end its name in'],
  [['--capacity', '2', '--out', join(folder, 'gone', 'plan.csv')], 'its folder does not exist'],
  [['--capacity', '2', '--column', 'lot=nonsense'], 'give one of id, device'],
])('plan %j gives status 2', async (flags, message) => {
  expect(await ovenbird('plan', lots, ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
