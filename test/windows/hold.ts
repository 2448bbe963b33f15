import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';

/** Shares the file with nobody, as a virus scanner or Excel may. */
const ALONE = 0x1000_0000;

/** Opens the file until the test ends, or the returned function is called. */
export function hold(file: string, flags: number | string = ALONE) {
  let handle: number | undefined = openSync(file, flags);
  const release = () => {
    if (handle !== undefined) closeSync(handle);
    handle = undefined;
  };
  onTestFinished(release);
  return release;
}

/** Holds the file for a moment, from another thread, since this one may be blocked while it waits. */
export async function holdBriefly(file: string) {
  const script = `
    const { closeSync, openSync } = process.getBuiltinModule('fs');
    const { parentPort, workerData } = process.getBuiltinModule('worker_threads');
    const handle = openSync(workerData, ${ALONE});
    parentPort.postMessage('held');
    setTimeout(() => closeSync(handle), 500);`;
  const worker = new Worker(script, { eval: true, workerData: file });
  const ended = once(worker, 'exit');
  onTestFinished(async () => void (await ended));
  await once(worker, 'message');
}
