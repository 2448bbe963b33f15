import { InputError } from '../../model/input-error.js';
import { CODE_PAGES, type CodePage } from '../table/encodings.js';
import { cleanText, textOf, type Row, type Table } from '../table/table.js';
import type { ColumnMapping } from './mapping.js';
import { quoted, type Column, type Corrections, type Issue } from './reading.js';

// The steps from a table's rows to what they stand for, which are the same for lots, devices, ovens and boards.

/** Past this many, a list is not worth mending cell by cell, and their messages would fill the memory. */
const MOST_ISSUES = 100_000;

export function corrected(
  rows: readonly Row[],
  columns: readonly Column<string>[],
  cells: Corrections['cells'],
): readonly Row[] {
  const replacing = columns.flatMap(({ index, replace = [] }) =>
    replace.length > 0 ? { index, by: new Map(replace.map(({ from, to }) => [from, cleanText(to)])) } : [],
  );
  const byRow = new Map<number, Corrections['cells']>();
  for (const cell of cells) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);
  return rows.map((row) => {
    if (replacing.length === 0 && !byRow.has(row.number)) return row;
    const mended = Array.from({ length: Math.max(columns.length, row.cells.length) }, (_, at) => row.cells[at] ?? '');
    for (const { index, by } of replacing) mended[index] = by.get(textOf(mended[index])) ?? mended[index]!;
    for (const { column, text } of byRow.get(row.number) ?? [])
      if (column < columns.length) mended[column] = cleanText(text);
    return { ...row, cells: mended };
  });
}

function faultOf({ cells, fault }: Row, width: number, { separator }: Table): string | undefined {
  if (fault || !separator || !cells.some((cell, at) => at >= width && cell !== '')) return fault;
  const count = cells.findLastIndex((cell) => cell !== '') + 1;
  return `has ${count} cells, but the header has ${width}. Put quotation marks around any value with a ${JSON.stringify(separator)} in it`;
}

/** Has `reader` read each row whose cells are in place, and keeps the first of each id, or of each of its steps. */
export function readRows<
  Read extends { readonly id: string; readonly row: number; readonly step?: { readonly number: number } },
>(
  rows: readonly Row[],
  reader: { readonly issues: Issue[]; read(row: Row): Read | undefined },
  table: Table,
  columns: readonly Column<string>[],
  fileName: string,
): Read[] {
  const idColumn = columns.find(({ field }) => field === 'id')?.index;
  if (idColumn === undefined) return [];
  const firstRows = new Map<string, number>();
  return rows.flatMap((row) => {
    if (reader.issues.length > MOST_ISSUES) {
      const [{ row: number, column = idColumn, reason }] = reader.issues as [Issue];
      const first = `The first is in row ${number}, column ${columns[column]!.name}: ${reason}`;
      throw new InputError(`${fileName} has too many cells that cannot be read. ${first}`);
    }
    const fault = faultOf(row, columns.length, table);
    if (fault) {
      reader.issues.push({
        row: row.number,
        lot: textOf(row.cells[idColumn]).slice(0, 60) || undefined,
        reason: `The row ${fault}.`,
      });
      return [];
    }
    const read = reader.read(row);
    if (!read) return [];
    const key = read.step ? `${read.id}\n${read.step.number}` : read.id;
    const firstRow = firstRows.get(key);
    if (firstRow === undefined) {
      firstRows.set(key, read.row);
      return read;
    }
    const reason = `${quoted(read.id)} is also in row ${firstRow}. Keep one of the rows, or give each its own id.`;
    reader.issues.push({ row: read.row, column: idColumn, lot: read.id, reason });
    return [];
  });
}

export function readingNotes(columns: readonly Column<string>[], codePage?: string): string[] {
  return [
    codePage &&
      `The file is not Unicode, and is read as ${Object.hasOwn(CODE_PAGES, codePage) ? CODE_PAGES[codePage as CodePage] : codePage}.`,
    ...columns.flatMap(({ name, replace = [] }) =>
      replace.map(({ from, to }) => `In the column ${name}, ${quoted(from)} is read as ${to ? quoted(to) : 'empty'}.`),
    ),
  ].filter((note) => typeof note === 'string');
}

/** What reads a column the same way next time. */
export function mappingOf<Field extends string>(column: Column<Field>): ColumnMapping<Field> {
  const { name, field, unit, written, keep, isOpen, replace } = column;
  return { name, field, unit: field === 'ignore' ? undefined : unit, written, keep, isOpen, replace };
}
