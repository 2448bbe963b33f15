import { InputError } from '../model/input-error.js';
import { LIMITS } from '../model/limits.js';
import { figure } from '../shop/common/format.js';

const MB = 2 ** 20;

/** The largest lot list that is read. At these limits the reader stays inside a 512 MB heap. */
export const LIST_LIMITS = {
  bytes: 48 * MB,
  unpackedBytes: 96 * MB,
  lots: LIMITS.lots,
  /** Rows that hold anything, in all sheets, with room for titles and totals. */
  rows: LIMITS.lots + 10_000,
  columns: 1_000,
  cells: 4_000_000,
} as const;

/** Of the columns with no field, no more are kept than fit in this many cells. */
export const MOST_KEPT_CELLS = 300_000;

/** What lot lists are usually called. The content, not the name, tells how one is read. */
export const LIST_EXTENSIONS: readonly string[] = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xlsb', 'xls', 'ods'];

const EXCESS: Record<keyof typeof LIST_LIMITS, string> = {
  bytes: `is larger than ${LIST_LIMITS.bytes / MB} MB`,
  unpackedBytes: `unpacks to more than ${LIST_LIMITS.unpackedBytes / MB} MB`,
  lots: `has more than ${figure(LIST_LIMITS.lots)} lots`,
  rows: `has more than ${figure(LIST_LIMITS.lots)} rows of lots`,
  columns: `has more than ${figure(LIST_LIMITS.columns)} columns`,
  cells: `has more than ${figure(LIST_LIMITS.cells)} cells`,
};

export function checkLimit(limit: keyof typeof LIST_LIMITS, amount: number, fileName: string): void {
  if (amount <= LIST_LIMITS[limit]) return;
  throw new InputError(
    `${fileName} ${EXCESS[limit]}, the most that Ovenbird reads. Export only the lots and columns that burn-in needs.`,
  );
}
