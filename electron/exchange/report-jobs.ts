import type { RunLogPage } from '../../core/contract/reports.js';
import type { ExportSettings } from '../../core/exchange/export/settings.js';
import type { Paper } from '../../core/exchange/print/settings.js';
import type { LotHistory } from '../../core/shop/floor/history.js';
import type { Plant } from '../../core/shop/plant/plant.js';
import type { Handover } from '../../core/shop/reports/handover.js';
import { performanceOf, type Performance, type PeriodBooks } from '../../core/shop/reports/performance.js';
import { runLog, runLogRows } from '../../core/shop/reports/run-log.js';
import type { Instant } from '../../core/shop/time/instant.js';
import type { PeriodQuery } from './period-books.js';

// These run in a utility process, and load SQLite and their libraries when first asked.

const MOST_RUNS_SHOWN = 1000;

const booksFor = async (query: PeriodQuery): Promise<PeriodBooks> =>
  (await import('./period-books.js')).readPeriodBooks(query);

export const performanceJob = async (query: PeriodQuery): Promise<Performance> => performanceOf(await booksFor(query));

export async function runLogJob(query: PeriodQuery): Promise<RunLogPage> {
  const runs = runLog(await booksFor(query));
  return { runs: runs.slice(-MOST_RUNS_SHOWN).reverse(), total: runs.length };
}

export async function exportRunLogJob(job: PeriodQuery & { readonly settings: ExportSettings }): Promise<Uint8Array> {
  const { exportRunLog } = await import('../../core/exchange/export/export-run-log.js');
  return exportRunLog(runLogRows(await booksFor(job)), job.plant.timeZone, job.settings);
}

export type RecordPageJob = { readonly plant: Plant; readonly now: Instant; readonly paper: Paper } & (
  { readonly handover: Handover; readonly note: string } | { readonly history: LotHistory }
);

export async function recordPageJob(job: RecordPageJob): Promise<string> {
  if ('handover' in job)
    return (await import('../../core/exchange/print/handover-page.js')).handoverPage(job.handover, job);
  return (await import('../../core/exchange/print/lot-history-page.js')).lotHistoryPage(job.history, job);
}
