import { everyLot } from '../floor/floor-now.js';
import { lotsOf } from '../record/entry.js';
import { progressOf } from '../record/progress.js';
import { replayOf } from '../record/replay.js';
import type { Run } from '../record/run.js';
import type { Instant } from '../time/instant.js';
import type { PeriodBooks } from './performance.js';
import { promiseFor } from './promises.js';
import { runsDuring } from './spans.js';

export interface LoggedRun {
  readonly run: Run;
  /** The released batch that it stands for. */
  readonly promise?: { readonly revision: number; readonly loadAt: Instant };
  /** The reasons given on its entries, each with the lots that it is about. With none, it is about them all. */
  readonly reasons: readonly { readonly text: string; readonly lots: readonly string[] }[];
}

export function runLog({ books, promised, period }: PeriodBooks): LoggedRun[] {
  const { entriesOfRun } = replayOf(books.record);
  return runsDuring(books, period).map((run) => ({
    run,
    promise: promiseFor(promised, run),
    reasons: entriesOfRun
      .get(run.id)!
      .flatMap((entry) => (entry.reason ? { text: entry.reason, lots: lotsOf(entry) } : [])),
  }));
}

export const runStatus = ({ state, outBy }: Run): Run['state'] | 'unload-not-recorded' =>
  outBy === undefined ? state : 'unload-not-recorded';

/** The columns of an exported run log. Other systems may read them, so none may change or go. */
export const RUN_LOG_COLUMNS = {
  batch: 'text',
  oven: 'text',
  recipe: 'text',
  lot: 'text',
  device: 'text',
  quantity: 'number',
  slots: 'number',
  board_type: 'text',
  status: 'text',
  load: 'time',
  loaded_by: 'text',
  earliest_unload: 'time',
  unload: 'time',
  unloaded_by: 'text',
  needed_minutes: 'number',
  served_minutes: 'number',
  revision: 'number',
  planned_load: 'time',
  due: 'time',
  tested: 'time',
  reason: 'text',
  step: 'number',
} as const;

export type RunLogRow = Readonly<Record<keyof typeof RUN_LOG_COLUMNS, string | number | undefined>>;

/** One row for each stay of a lot in a run. */
export function runLogRows(given: PeriodBooks): RunLogRow[] {
  const lots = everyLot(given.books);
  const replay = replayOf(given.books.record);
  return runLog(given).flatMap(({ run, promise, reasons }) =>
    run.lots.map(({ id, boards, boardType, minutes, addedAt, takenOutAt, step }) => {
      const lot = lots.get(id);
      const stay = progressOf(replay, [id])!.stays.find((it) => it.run === run)!;
      const own = replay.entriesOfRun.get(run.id)!.filter((entry) => lotsOf(entry).includes(id));
      const by = (kind: string): string | undefined => own.findLast((entry) => entry.kind === kind)?.by;
      return {
        batch: run.id,
        oven: run.oven,
        recipe: run.recipe || undefined,
        lot: id,
        step,
        device: lot?.device,
        quantity: lot?.quantity,
        slots: boards,
        board_type: boardType,
        status: takenOutAt === undefined ? runStatus(run) : 'taken-out',
        load: addedAt ?? run.loadedAt,
        loaded_by: by('added') ?? run.loadedBy,
        earliest_unload: run.dueOutAt,
        unload: stay.outAt,
        unloaded_by: by('taken-out') ?? run.endedBy,
        needed_minutes: minutes,
        served_minutes: stay.outAt === undefined ? undefined : stay.servedMinutes,
        revision: promise?.revision,
        planned_load: promise?.loadAt,
        due: lot?.dueAt,
        tested: lot?.run === run.id ? lot.testedAt : undefined,
        reason:
          reasons.flatMap((it) => (it.lots.length === 0 || it.lots.includes(id) ? it.text : [])).join('; ') ||
          undefined,
      };
    }),
  );
}
