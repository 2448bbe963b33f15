/// <reference types="electron" />
import { constants, setPriority } from 'node:os';
import type { ToUtility } from './job.js';
import { serveJobs } from './serve-jobs.js';

try {
  // The search takes every core, and the window must not have to wait for one.
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // Refused where the app itself was started lower than that, which does as well.
}

const { parentPort } = process;
const receive = serveJobs((message) => parentPort.postMessage(message));
parentPort.on('message', ({ data }) => receive(data as ToUtility));

// Newer Electrons only warn of this, which would leave the job waiting for the watchdog.
process.on('unhandledRejection', (reason) => {
  throw reason;
});
