import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { nodeConfig } from '../../../build/bundle/configs.js';
import { busyProblem, classic } from '../solve/classic/problems.js';

const folder = mkdtempSync(join(tmpdir(), 'ovenbird-solve-'));

beforeAll(async () => {
  const config = nodeConfig();
  await build({ ...config, build: { ...config.build, outDir: join(folder, 'node'), emptyOutDir: false } });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Runs `ovenbird solve` with this standard input. `meddle` gets the running process. */
async function ovenbirdSolve(args, input = '', { meddle, nodeArgs = [] } = {}) {
  const child = spawn(process.execPath, [...nodeArgs, join(folder, 'node', 'cli.js'), 'solve', ...args], {
    cwd: folder,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => {}).end(typeof input === 'string' ? input : JSON.stringify(input));
  meddle?.(child);
  const [status] = await once(child, 'close');
  return { status, ...output };
}

it('prints the plan of a file, and warns of a misspelt field', async () => {
  writeFileSync(join(folder, 'problem.json'), JSON.stringify({ ...classic(2, [[2, 20, 30]]), cost: {} }));
  const { status, stdout, stderr } = await ovenbirdSolve(['problem.json']);
  expect(JSON.parse(stdout)).toMatchObject({ cost: { total: 22 }, lowerBound: 22, status: 'optimal' });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^ovenbird: warning: the field "cost" is not known/)]);
});

it('gives the same plan twice on built worker threads', async () => {
  const run = () => ovenbirdSolve(['-', '--threads', '3', '--iterations', '30000'], busyProblem(1, 150, 8, 1));
  const first = await run();
  expect(first.status).toBe(0);
  expect(await run()).toEqual(first);
});

it('exits with 1, and names the lot, when one is unplaced', async () => {
  const problem = { ...classic(2, []), lots: [{ id: 'big', duration: 1, size: 3 }] };
  const { status, stdout, stderr } = await ovenbirdSolve(['-'], problem);
  expect([status, JSON.parse(stdout).unplaced.length]).toEqual([1, 1]);
  expect(stderr).toContain('lot big is unplaced');
});

it.each([
  [['missing.json'], '', /Cannot read missing.json: there is no such file/],
  [['node'], '', /it is a folder/],
  [['-'], '{"lots": [', /Standard input is not valid JSON/],
  [['-'], '{"lots": []}', /ovens is missing/],
  [['-', '--time-limit', 'soon'], '', /'--time-limit <seconds>' argument 'soon' is invalid. Please give a number/],
  [['-', '--method', 'fast'], '', /Allowed choices are auto/],
  [['-', '--method', 'dp1'], busyProblem(1, 3, 1, 9), /dp1 cannot take this problem/],
  [[], '', /missing required argument/],
])('exits with 2 and no stack trace for %j', async (args, input, message) => {
  const { status, stdout, stderr } = await ovenbirdSolve(args, input);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('writes a large plan whole, and minds no reader that stops early', async () => {
  const [args, problem] = [['-', '--method', 'fblpt'], busyProblem(1, 20_000, 2, 0)];
  expect(JSON.parse((await ovenbirdSolve(args, problem)).stdout).batches).toHaveLength(10_000);
  const meddle = (child) => child.stdout.once('data', () => child.stdout.destroy());
  expect(await ovenbirdSolve(args, problem, { meddle })).toMatchObject({ status: 0, stderr: '' });
});

it('prints the best plan so far on Ctrl-C', async () => {
  // Raised from inside, as soon as the command listens: Windows cannot send this signal to another process.
  const pressCtrlC = `process.on('newListener', (name) => name === 'SIGINT' && setTimeout(() => process.emit(name), 50))`;
  const nodeArgs = ['--import', `data:text/javascript,${encodeURIComponent(pressCtrlC)}`];
  const problem = busyProblem(1, 300, 10, 0.8);
  const { status, stdout, stderr } = await ovenbirdSolve(['-', '--time-limit', '600'], problem, { nodeArgs });
  expect([status, JSON.parse(stdout).status]).toEqual([0, 'feasible']);
  expect(stderr).toContain('stopped early');
});
