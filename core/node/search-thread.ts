import { Worker } from 'node:worker_threads';
import type { Assignment, RemoteSearcher } from '../solve/host.js';
import type { Report } from '../solve/turn-taker.js';

function spawn(workerData: Assignment): Worker {
  // The caller's own flags, such as --input-type, can stop a worker from starting.
  const options = { workerData, execArgv: [] };
  const fromSource = import.meta.url.endsWith('.ts');
  const entry = new URL(`search-worker.${fromSource ? 'ts' : 'js'}`, import.meta.url.replace(/[^/]*$/, ''));
  if (!fromSource) return new Worker(entry, options);
  // Tests and benchmarks run the TypeScript source, and a worker does not inherit their loader.
  const href = JSON.stringify(entry.href);
  const loader = `import('tsx/esm/api').then((tsx) => tsx.tsImport(${href}, ${href}))`;
  return new Worker(loader, { ...options, eval: true });
}

export function startSearchThread(assignment: Assignment): RemoteSearcher {
  const worker = spawn(assignment);
  const waiting: { resolve(report: Report): void; reject(error: Error): void }[] = [];
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const turn of waiting.splice(0)) turn.reject(failure);
  };
  worker.on('message', (report: Report) => waiting.shift()?.resolve(report));
  worker.on('error', fail);
  worker.on('exit', (code) => fail(new Error(`A search thread ended with code ${code}`)));
  return {
    take: (order) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.push({ resolve, reject });
        worker.postMessage(order);
      }),
    close: () => void worker.terminate(),
  };
}
