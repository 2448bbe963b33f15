import { z } from 'zod';
import { instant, name } from '../shop/common/fields.js';
import type { Performance } from '../shop/reports/performance.js';
import type { LoggedRun } from '../shop/reports/run-log.js';
import { request } from './request.js';

/** As much as the box on the page holds. */
export const HANDOVER_NOTE_LENGTH = 400;

export interface RunLogPage {
  /** Newest first. A long period's earlier runs are in the export alone. */
  readonly runs: readonly LoggedRun[];
  readonly total: number;
}

const period = z.strictObject({ from: instant, to: instant });

const recordPage = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('handover'), note: z.string().max(HANDOVER_NOTE_LENGTH) }),
  z.strictObject({ kind: z.literal('lot-history'), lot: name }),
]);

/** A printout of the record, on the paper and printer that plans are printed with. */
export type RecordPage = z.infer<typeof recordPage>;

export const reportRequests = {
  'report:performance': request(period).replies<Performance>(),
  'report:runs': request(period).replies<RunLogPage>(),
  /** These two reply with the file's path, unless its dialog was cancelled. */
  'report:save-runs': request(z.strictObject({ period, format: z.enum(['csv', 'xlsx']) })).replies<
    string | undefined
  >(),
  'report:save-page': request(recordPage).replies<string | undefined>(),
  /** Replies whether the page was sent. */
  'report:print-page': request(recordPage).replies<boolean>(),
};
