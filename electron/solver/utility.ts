/// <reference types="electron" />
import type { ToUtility } from './job.js';
import { serveJobs } from './serve-jobs.js';

const { parentPort } = process;
const receive = serveJobs((message) => parentPort.postMessage(message));
parentPort.on('message', ({ data }) => receive(data as ToUtility));

// Newer Electrons only warn of this, which would leave the job waiting for the watchdog.
process.on('unhandledRejection', (reason) => {
  throw reason;
});
