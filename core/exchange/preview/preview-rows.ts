import type { Format } from '../../shop/common/format.js';
import type { Column, Issue, ListedLot, Reading } from '../lot-list/reading.js';
import { LOT_FIELDS } from '../lot-list/row-reader.js';
import { textOf, type Row } from '../table/table.js';
import type { PreviewIssue, PreviewRow } from './preview.js';
import { showField } from './show-field.js';

const CELLS_SHOWN = 2000;
const ROWS_SHOWN = 100;
const ISSUES_SHOWN = 100;
const LONGEST_TEXT = 2000;

function meaningOf(
  { field }: Column,
  { state, data, loadedAt, unloadedAt }: ListedLot,
  format: Format,
): string | undefined {
  if (field === 'status') return state;
  const instant = field === 'loaded' ? loadedAt : field === 'unloaded' ? unloadedAt : undefined;
  if (instant !== undefined) return format.full(instant);
  if (field === 'ignore' || state === 'finished' || state === 'scrapped') return undefined;
  if (field === 'deferCost' && data.mustRun) return 'must run';
  if (field === 'priority' || field === 'hot') return showField(data, 'urgency', format);
  const [lotField] = LOT_FIELDS[field];
  return lotField && showField(data, lotField, format);
}

/** The top of a table, each cell beside its meaning. */
export function tableRows<Field extends string>(
  reading: { readonly rows: readonly Row[]; readonly columns: readonly Column<Field>[] },
  issues: readonly Issue[],
  skipped: readonly number[],
  meaningIn: (column: Column<Field>, row: number) => string | undefined,
): PreviewRow[] {
  const rows = reading.rows.slice(0, Math.min(ROWS_SHOWN, Math.ceil(CELLS_SHOWN / reading.columns.length)));
  const near = issues.filter(({ row }) => row <= (rows.at(-1)?.number ?? 0));
  const skippedRows = new Set(skipped);
  return rows.map(({ number, cells }) => {
    const own = near.filter(({ row }) => row === number);
    return {
      number,
      isSkipped: skippedRows.has(number),
      isBad: own.length > 0,
      cells: reading.columns.map((column) => {
        const issue = own.find((found) => found.column === column.index)?.reason;
        const text = textOf(cells[column.index]).slice(0, LONGEST_TEXT);
        return { text, issue, meaning: issue ? undefined : meaningIn(column, number) };
      }),
    };
  });
}

export function previewRows(
  reading: Reading,
  issues: readonly Issue[],
  skipped: readonly number[],
  format: Format,
): PreviewRow[] {
  const lots = new Map(reading.lots.slice(0, ROWS_SHOWN).map((lot) => [lot.row, lot]));
  return tableRows(reading, issues, skipped, (column, row) =>
    lots.has(row) ? meaningOf(column, lots.get(row)!, format) : undefined,
  );
}

export function previewIssues(reading: Pick<Reading, 'rows'>, issues: readonly Issue[]): PreviewIssue[] {
  if (issues.length === 0) return [];
  const rows = new Map(reading.rows.map((row) => [row.number, row]));
  const textAt = ({ row, column }: Issue): string =>
    column === undefined ? '' : textOf(rows.get(row)!.cells[column]).slice(0, LONGEST_TEXT);
  const keyOf = (issue: Issue): string => `${issue.column} ${textAt(issue)}`;
  const counts = new Map<string, number>();
  for (const issue of issues) counts.set(keyOf(issue), (counts.get(keyOf(issue)) ?? 0) + 1);
  return issues
    .slice(0, ISSUES_SHOWN)
    .map((issue) => ({ ...issue, text: textAt(issue), alike: counts.get(keyOf(issue))! }));
}
