import type { Format } from '../common/format.js';
import { keyedById } from '../common/rows.js';
import { lineageOf } from '../orders/order.js';
import { entriesAbout, lotsOf, runOf, type Entry } from '../record/entry.js';
import { progressOf } from '../record/progress.js';
import { replayOf } from '../record/replay.js';
import { standingEntries, voidsIn } from '../record/standing.js';
import { describeEntry } from '../record/words.js';
import { everyLot, type Books } from './floor-now.js';
import type { ShopLot } from './lot.js';

export interface HistoryLine {
  readonly entry: Entry;
  /** The entry that corrected, undid or struck it out. */
  readonly voidedBy?: Entry;
  /** On the entry that ended one of the lot's stays: the time at temperature that it had there. */
  readonly servedMinutes?: number;
  /** The step that the run served, for a lot with steps. */
  readonly step?: number;
}

export interface LotHistory {
  readonly lot: ShopLot;
  readonly parts: readonly ShopLot[];
  /** By when they happened. */
  readonly lines: readonly HistoryLine[];
}

/** All that is recorded of a lot, of those that it was split from, and of its runs while it was in them. */
export function historyOf(books: Books, id: string): LotHistory | undefined {
  const lots = everyLot(books);
  const lot = lots.get(id);
  if (!lot) return undefined;
  const lineage = lineageOf(keyedById(books.orders), id);
  const isOwn = (other: string): boolean => lineage.includes(other);
  const stays = new Map(progressOf(replayOf(books.record), lineage)?.stays.map((stay) => [stay.run.id, stay]));
  const voids = voidsIn(books.record);
  const standing = new Map(standingEntries(books.record).map((entry) => [entry.number, entry]));
  const lines = entriesAbout(books.record, isOwn).flatMap((written): HistoryLine | [] => {
    const entry = standing.get(written.number) ?? written;
    const stay = stays.get(runOf(entry) ?? '');
    const isAboutRun = entry.kind === 'loaded' || (runOf(entry) !== undefined && lotsOf(entry).length === 0);
    const hadLeft = stay?.run.lots.some(
      (it) => isOwn(it.id) && it.takenOutAt !== undefined && it.takenOutAt <= entry.at,
    );
    if (entry.kind === 'voided' || !(lotsOf(entry).some(isOwn) || (isAboutRun && !hadLeft))) return [];
    const voidedBy = voids.get(entry.number);
    if (voidedBy) return { entry, voidedBy };
    return ['unloaded', 'aborted', 'taken-out'].includes(entry.kind)
      ? { entry, servedMinutes: stay?.servedMinutes }
      : { entry, ...('loads' in entry && stay?.step !== undefined && { step: stay.step }) };
  });
  return {
    lot,
    parts: [...lots.values()].filter(({ splitFrom }) => splitFrom === id),
    lines: lines.sort((a, b) => a.entry.at - b.entry.at || a.entry.number - b.entry.number),
  };
}

export const describeLine = ({ entry, step }: HistoryLine, format: Format): string =>
  (step === undefined ? '' : `Step ${step}: `) + describeEntry(entry, format);
