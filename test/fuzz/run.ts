// npm run fuzz -- [--seconds N] [--seed N] [--large [--only PATTERN]]
// The reader runs in a process with a 512 MB heap, and this one watches it, so that a hang or a crash is a finding too.
import { fork } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fileOfCase } from './cases.js';
import { LARGE_FILES } from './large-files.js';

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '120' },
    seed: { type: 'string', default: String(randomInt(1e9)) },
    only: { type: 'string', default: '' },
    large: { type: 'boolean', default: false },
  },
});
const HANG_MS = values.large ? 180_000 : 30_000;

function* cases() {
  if (values.large) return yield* Object.keys(LARGE_FILES).filter((name) => new RegExp(values.only).test(name));
  console.log(`From seed ${values.seed}, for ${values.seconds} s`);
  for (let seed = Number(values.seed); performance.now() < 1000 * Number(values.seconds); seed++) yield String(seed);
}

const start = () =>
  fork(new URL('reader-process.ts', import.meta.url), {
    execArgv: [...process.execArgv, '--max-old-space-size=512'],
    stdio: ['ignore', 'inherit', 'ignore', 'ipc'],
  });

let reader = start();

function judge(name: string) {
  return new Promise<{ outcome: string; detail: string }>((resolve) => {
    const watchdog = setTimeout(() => reader.kill('SIGKILL'), HANG_MS);
    const finish = (result: { outcome: string; detail: string }) => {
      clearTimeout(watchdog);
      reader.removeAllListeners();
      resolve(result);
    };
    reader.once('message', finish).once('exit', (_, signal) => {
      finish({ outcome: 'fault', detail: signal === 'SIGKILL' ? 'it hung' : 'it crashed, or ran out of memory' });
      reader = start();
    });
    reader.send(name);
  });
}

const tally: Record<string, number> = { lots: 0, refusal: 0, fault: 0 };
for (const name of cases()) {
  const { outcome, detail } = await judge(name);
  tally[outcome]!++;
  if (values.large || outcome === 'fault') console.log(`${name}: ${outcome}, ${detail}`);
  if (outcome !== 'fault' || values.large) continue;
  mkdirSync('test-results/fuzz', { recursive: true });
  writeFileSync(`test-results/fuzz/${name}`, fileOfCase(name));
}
reader.kill();
console.log(`${tally.lots} files read, ${tally.refusal} refused, ${tally.fault} faults`);
if (tally.fault) process.exitCode = 1;
