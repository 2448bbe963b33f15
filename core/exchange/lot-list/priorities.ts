import { textOf, type Row } from '../table/table.js';
import { Unreadable, type Read } from '../values/unreadable.js';
import { readPriority } from '../values/words.js';
import type { Mapping } from './mapping.js';
import type { Column, Question } from './reading.js';

export interface Priorities {
  readonly urgencyOf: (text: string) => Read<number>;
  readonly question?: Question;
}

/** Spreads the list's priority numbers evenly from 0, for its coldest, to 1, for its hottest. */
export function settlePriorities(
  rows: readonly Row[],
  column: Column | undefined,
  hotter: Mapping['hotter'],
): Priorities {
  if (!column || hotter === 'ignore') return { urgencyOf: () => 0 };
  const texts = new Set(rows.map(({ cells }) => textOf(cells[column.index])));
  const priorities = new Map([...texts].map((text) => [text, readPriority(text)]));
  const labels = new Map<number, string>();
  for (const [text, priority] of priorities) if ('rank' in priority) labels.set(priority.rank, text);
  const ranks = [...labels.keys()].sort((a, b) => (hotter === 'lower' ? b - a : a - b));
  const steps = new Map(
    ranks.map((rank, at) => [rank, Math.round((1000 * at) / Math.max(1, ranks.length - 1)) / 1000]),
  );
  const urgencyOf = (text: string): Read<number> => {
    const priority = priorities.get(text)!;
    if ('urgency' in priority) return priority.urgency;
    // Until the user says that the numbers count, a bad one stops nothing.
    if (!hotter) return 0;
    return priority instanceof Unreadable ? priority : steps.get(priority.rank)!;
  };
  if (hotter) return { urgencyOf };

  const [least, most] = [labels.get(ranks[0]!), labels.get(ranks.at(-1)!)];
  const unknown = [...priorities].find(([text, priority]) => text !== '' && priority instanceof Unreadable)?.[0];
  if (ranks.length < 2 && unknown === undefined) return { urgencyOf };
  const message =
    ranks.length < 2
      ? `The column ${column.name} has priorities that Ovenbird does not know, such as "${unknown!.slice(0, 40)}".`
      : `The column ${column.name} runs from ${least} to ${most}, and either end could be the hotter.`;
  const choices = [
    { value: 'lower', label: ranks.length < 2 ? 'Lower is hotter' : `${least} is hottest` },
    { value: 'higher', label: ranks.length < 2 ? 'Higher is hotter' : `${most} is hottest` },
    { value: 'ignore', label: 'Do not use it' },
  ];
  return { urgencyOf, question: { setting: 'hotter', message, choices } };
}
