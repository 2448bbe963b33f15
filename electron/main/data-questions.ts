import { setTimeout } from 'node:timers/promises';
import { askToClose, FolderLock, thisUser, userOf } from '../store/folder-lock.js';
import { forward } from '../store/forwarding.js';
import type { RecoveryNeeds } from './recovery.js';

/** How long the other Ovenbird gets to close, and how often that is checked. */
const CLOSING = { tries: 60, pauseMs: 250 };

function whoUses(folder: string): string {
  const user = userOf(folder);
  if (!user) return 'under another login';
  return `under the login ${user.login}${user.computer === thisUser().computer ? '' : ` on ${user.computer}`}`;
}

async function closeOther(folder: string): Promise<void> {
  const withdraw = askToClose(folder);
  for (let tries = 0; tries < CLOSING.tries; tries++) {
    await setTimeout(CLOSING.pauseMs);
    const lock = FolderLock.take(folder);
    if (lock) return lock.release();
  }
  withdraw();
}

/** Says who has the folder. False means that the operator would rather quit than try again. */
export async function waitForTurn({ ask }: RecoveryNeeds, folder: string): Promise<boolean> {
  const choice = await ask({
    type: 'error',
    message: `Ovenbird is already open ${whoUses(folder)}.`,
    detail:
      `Only one can use ${folder} at a time. Closing the other keeps all the work that was confirmed there. ` +
      'If it does not close, sign that login out.',
    buttons: ['Close It There', 'Try Again', 'Quit'],
  });
  if (choice === 'Close It There') await closeOther(folder);
  return choice !== 'Quit';
}

/** For a trail of forwarding notes that ends at no data. A folder that the operator chooses becomes its end. */
export async function askForMissingFolder(
  { ask, chooseFolder }: RecoveryNeeds,
  trail: readonly string[],
): Promise<'quit' | { chosen?: string }> {
  const choice = await ask({
    type: 'error',
    message: "Ovenbird's data folder cannot be found.",
    detail:
      `It was moved to ${trail.at(-1)}. Connect that disk and try again, or choose the folder that holds the data now. ` +
      'An empty folder starts an empty floor.',
    buttons: ['Try Again', 'Choose Folder…', 'Quit'],
  });
  if (choice === 'Quit') return 'quit';
  const chosen = choice === 'Try Again' ? undefined : await chooseFolder('Choose the data folder');
  if (chosen === undefined) return {};
  if (trail.includes(chosen)) await forward(chosen, undefined);
  else await forward(trail.at(-2)!, chosen);
  return { chosen };
}
