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

const RUNNING =
  'lot,hours,recipe,status,oven,loaded\nR1,24,hot,running,A,2026-03-02 02:00\nW1,8,cold,waiting,,\nD1,8,hot,done,A,2026-03-01 02:00\n';
const ONE_OVEN = JSON.stringify({
  ovens: [{ id: 'A', slots: 4, rampMinutes: 30 }],
  changeovers: [{ from: 'hot', to: 'cold', minutes: 60 }],
});

test('plan keeps a running lot in its oven, which it has set up', async () => {
  const { stdout, status } = await ovenbird(
    'plan',
    file('running.csv', RUNNING),
    '--plant',
    file('one.json', ONE_OVEN),
    '--json',
  );
  expect([status, JSON.parse(stdout).batches]).toEqual([
    0,
    [
      { oven: 'A', start: -240, end: 1230, lots: ['R1'] },
      { oven: 'A', start: 1290, end: 1800, lots: ['W1'] },
    ],
  ]);
  const alone = await ovenbird('plan', file('running.csv', RUNNING), '--capacity', '4', '--json');
  expect(JSON.parse(alone.stdout).batches.map(({ start }) => start)).toEqual([-240, 1200]);
});

test('plan warns of a running lot that it cannot place, and refuses one whose end it cannot tell', async () => {
  const plan = (list: string) =>
    ovenbird('plan', file('running.csv', list), '--plant', file('one.json', ONE_OVEN), '--json');
  const timeless = await plan(RUNNING.replace('2026-03-02 02:00', ''));
  expect([timeless.status, timeless.stderr]).toEqual([
    0,
    expect.stringContaining('for lack of an oven and a load time'),
  ]);
  expect((await plan(RUNNING.replace('running,A', 'running,Q'))).stderr).toContain('the plant has no oven Q: R1');
  const endless = await plan(RUNNING.replace('R1,24', 'R1,'));
  expect([endless.status, endless.stderr]).toEqual([2, expect.stringContaining('Give R1 burn-in hours')]);
});
