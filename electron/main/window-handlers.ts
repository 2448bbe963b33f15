import type { windowRequests } from '../../core/contract/window.js';
import type { Backups } from './backups.js';
import { systemTimeZone } from './clock.js';
import type { Handlers } from './requests.js';
import type { Services } from './services.js';
import { showPath } from './show-path.js';

function zoneWarning({ data, workspace }: Services): string | undefined {
  const { timeZone, ovens } = workspace.current.plant;
  const remedy = `so times are shown in ${timeZone}. Check the plant's zone on the Plant screen.`;
  if (data.replacedZone?.to === timeZone) return `The time zone "${data.replacedZone.from}" is not known, ${remedy}`;
  const isGuess = systemTimeZone() !== Intl.DateTimeFormat().resolvedOptions().timeZone;
  return isGuess && timeZone === 'UTC' && ovens.length === 0 ? `This PC names no time zone, ${remedy}` : undefined;
}

export function windowHandlers(services: Services, backups: Backups): Handlers<keyof typeof windowRequests> {
  const { log } = services;
  return {
    'window:warning': () => zoneWarning(services),
    'window:failed': (details) => {
      log.error(`The page could not be drawn: ${details}`);
      return log.file;
    },
    'window:show-log': () => showPath(log.file),
    'window:reopen': () => backups.whileClosed(async () => undefined),
    'window:restore': () => backups.restoreFromChosenFile(),
  };
}
