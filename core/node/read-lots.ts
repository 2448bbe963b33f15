import type { Mapping } from '../exchange/lot-list/mapping.js';
import type { Lot } from '../model/problem.js';
import type { ReadLotsOptions } from './lot-list.js';

export interface LotList {
  /** In minutes from the start, in the order of the list. Held, running and finished lots are left out. */
  readonly lots: Lot[];
  /** What was left out or assumed. */
  readonly warnings: string[];
}

/** Reads a lot list as `ovenbird read` does. Rejects with an `InputError` if it is unreadable or ambiguous. */
export async function readLots(bytes: Uint8Array, options: ReadLotsOptions = {}): Promise<LotList> {
  const { problemLots, readList } = await import('./lot-list.js');
  const list = await readList(bytes, options, ({ setting, choices }) =>
    choices.length > 0 && setting !== 'columns'
      ? `Set mapping.${setting} to ${choices.map(({ value }) => JSON.stringify(value)).join(' or ')}.`
      : 'Say what each column holds in mapping.columns.',
  );
  const { lots, warnings } = problemLots(list);
  return { lots, warnings: [...list.warnings, ...warnings] };
}

export type { Mapping, ReadLotsOptions };
