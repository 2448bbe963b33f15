import { utilityProcess } from 'electron';
import type { StartProcess } from './job-host.js';
import type { Log } from './log.js';
import { UTILITY_FILE } from './paths.js';

/** `name` shows in the log and in the system's task manager. */
export function utilityProcessNamed(name: string, log: Log): StartProcess {
  return ({ onMessage, onExit }) => {
    const child = utilityProcess.fork(UTILITY_FILE, [], { serviceName: name, stdio: ['ignore', 'ignore', 'pipe'] });
    let state: 'wanted' | 'unwanted' | 'gone' = 'wanted';

    function kill(): void {
      if (state === 'gone') return;
      state = 'unwanted';
      try {
        // `child.kill()` only asks, and a hung process does not listen. There is no pid before the spawn.
        if (child.pid !== undefined) process.kill(child.pid, 'SIGKILL');
      } catch (error) {
        log.error(`${name} could not be ended`, error);
      }
    }

    child.stderr?.on('data', (text: Buffer) => log.error(`${name}: ${text.toString().trimEnd()}`));
    child.on('spawn', () => state === 'unwanted' && kill());
    child.on('message', onMessage);
    child.on('exit', (code) => {
      if (state === 'wanted') log.info(`${name} exited with code ${code}`);
      state = 'gone';
      onExit();
    });
    return { send: (message) => child.postMessage(message), kill };
  };
}
