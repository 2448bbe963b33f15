import type { Snippet } from 'svelte';
import type { Codec } from './codecs.js';

export interface Editor<Row, Value> {
  readonly codec: Codec<Value>;
  value(row: Row): Value | undefined;
  commit(row: Row, value: Value | undefined): unknown;
  readonly required?: boolean;
  /** Shown, muted, while the cell is empty: what applies instead. */
  fallback?(row: Row): string | undefined;
  locked?(row: Row): boolean;
  /** The id of a `<datalist>` of suggestions. */
  readonly list?: string;
}

/** A column of a {@link Grid}: a field to edit in place, plain text, or a snippet. */
export interface Column<Row> {
  readonly label: string;
  readonly hint?: string;
  readonly hideLabel?: boolean;
  readonly widthPx: number;
  /** Takes a share of the spare width. */
  readonly grows?: boolean;
  readonly editor?: Editor<Row, unknown>;
  text?(row: Row): string;
  readonly numeric?: boolean;
  readonly cell?: Snippet<[Row]>;
  readonly header?: Snippet;
  sortKey?(row: Row): string | number | undefined;
}

export interface Sort {
  readonly label: string;
  readonly descending: boolean;
}

const natural = new Intl.Collator('en', { numeric: true });

/** Rows with nothing in the column go last, whichever way it is sorted. */
export function sortRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sort: Sort | undefined,
): readonly Row[] {
  const keyOf = columns.find(({ label }) => label === sort?.label)?.sortKey;
  if (!sort || !keyOf) return rows;
  const direction = sort.descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return (
        direction * (typeof a === 'number' && typeof b === 'number' ? a - b : natural.compare(String(a), String(b)))
      );
    })
    .map(({ row }) => row);
}
