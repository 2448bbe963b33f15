import type { StartProcess } from '../../../electron/main/job-host.js';
import type { ToUtility } from '../../../electron/solver/job.js';

type Scripted = Parameters<StartProcess>[0] & { received: ToUtility[]; killed: boolean };

/** Processes that do nothing but what the test makes them do. The end-to-end tests have the real ones. */
export function scriptedProcesses() {
  const processes: Scripted[] = [];
  const start: StartProcess = (events) => {
    const child: Scripted = { ...events, received: [], killed: false };
    processes.push(child);
    return { send: (message) => child.received.push(message), kill: () => (child.killed = true) };
  };
  return { start, processes };
}
