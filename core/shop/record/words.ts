import { counted, duration, someOf, type Format } from '../common/format.js';
import { idsOf } from '../common/rows.js';
import type { Entry, Interruption, OfStep } from './entry.js';

const served = ({ servedMinutes, resume }: Interruption): string =>
  `after ${duration(servedMinutes)}, to ${resume ? 'resume' : 'start again'}`;

/** Who stands for an entry. */
export const signatureOf = ({ by, listed }: Entry): string => [listed && 'List', by].filter(Boolean).join(', ');

/** What an entry that voids another says of that. */
export const describeVoiding = ({ by, enteredAt, reason }: Entry, format: Format): string =>
  `Struck out${by && ` by ${by}`} on ${format.dayTime(enteredAt)}${reason ? `: ${reason}` : ''}`;

const ofStep = ({ step }: OfStep): string => (step === undefined ? '' : `Step ${step}: `);

/** What an entry says, as a line of a lot's history. */
export function describeEntry(entry: Entry, format: Format): string {
  switch (entry.kind) {
    case 'loaded': {
      const setting = [entry.recipe, duration(entry.minutes), counted(entry.loads.length, 'lot')].filter(Boolean);
      return `Loaded into ${entry.oven} as ${entry.run}${entry.from ? `, for ${entry.from}` : ''}: ${setting.join(', ')}`;
    }
    case 'added':
      return `${someOf(idsOf(entry.loads))} added to ${entry.run}`;
    case 'taken-out':
      return `${someOf(entry.lots)} taken out of ${entry.run} ${served(entry)}`;
    case 'extended':
      return `${entry.run} extended to ${format.dayTime(entry.until)}`;
    case 'unloaded':
      return `${entry.run} unloaded`;
    case 'aborted':
      return `${entry.run} aborted${entry.servedMinutes > 0 ? ` ${served(entry)}` : ''}`;
    case 'signed':
      return `${ofStep(entry)}Accepted as done${entry.minutes === undefined ? '' : `, ${duration(entry.minutes)} short`}`;
    case 'finished':
      return `${ofStep(entry)}Finished, with no load on record`;
    case 'split':
      return `${entry.lots[0]} split into ${someOf(idsOf(entry.parts))}`;
    case 'brought-forward':
      return `${duration(entry.servedMinutes)} brought forward from aborted runs, of which ${duration(entry.creditedMinutes)} count`;
    case 'renamed':
      return `The ${entry.what} ${entry.from} renamed to ${entry.to}`;
    default:
      return {
        held: 'Held',
        'let-go': 'Let go',
        scrapped: 'Scrapped',
        'sent-out': 'Sent out',
        tested: 'Tested',
        again: 'To be burned again',
        voided: 'An entry struck out',
      }[entry.kind];
  }
}
