import { InputError } from '../../model/input-error.js';
import { someOf } from '../../shop/common/format.js';
import { openTables, type ListFile } from '../table/open-tables.js';
import type { Table } from '../table/table.js';
import { LOT_COLUMNS } from './column-names.js';
import { findHeader, headerInRow, type Header } from './header.js';
import {
  headerKey,
  mappingKey,
  nameKey,
  withoutUnset,
  type ColumnMapping,
  type Field,
  type Mapping,
} from './mapping.js';
import { quoted, type Question } from './reading.js';

export interface LocatedList {
  readonly table: Table;
  readonly header: Header;
  readonly sheets: readonly string[];
  /** The given mapping, over the remembered one that fits. */
  readonly mapping: Mapping;
  /** How such a list was written last time, which holds unless this one shows otherwise. */
  readonly usual: Pick<Mapping, 'dateOrder' | 'decimalMark'>;
  readonly isRemembered: boolean;
  readonly codePage?: string;
  readonly question?: Question;
  readonly note?: string;
}

const FLOOR_FIELDS = new Set<Field | undefined>(['oven', 'loaded', 'unloaded', 'tested']);

interface Candidate {
  readonly table: Table;
  readonly header: Header;
}

function holdsLots({ table, header }: Candidate): boolean {
  const fields = header.names
    .map((name) => LOT_COLUMNS.recognise(name))
    .flatMap((found) => (found && !(found.field === 'id' && found.isLoose) ? found.field : []));
  return (
    table.rows.length > header.bodyFrom &&
    fields.includes('id') &&
    (fields.includes('duration') || fields.includes('device'))
  );
}

function chooseSheet(
  candidates: readonly Candidate[],
  wanted: string | undefined,
): Candidate & Pick<LocatedList, 'question' | 'note'> {
  const named = candidates.find(({ table }) => wanted !== undefined && nameKey(table.sheet ?? '') === nameKey(wanted));
  if (named) return named;
  const lists = candidates.filter(holdsLots);
  const best = (lists.length > 0 ? lists : candidates).reduce((a, b) => (b.header.score > a.header.score ? b : a));
  if (candidates.length === 1) return best;
  if (lists.length < 2) return { ...best, note: `Of the workbook's sheets, ${quoted(best.table.sheet!)} is read.` };
  const names = lists.map(({ table }) => table.sheet!);
  const choices = names.map((value) => ({ value, label: value }));
  return {
    ...best,
    question: { setting: 'sheet', message: `The sheets ${someOf(names, 8)} each hold lots.`, choices },
  };
}

async function locateIn(file: ListFile, given: Mapping, remembered: readonly Mapping[]): Promise<LocatedList> {
  const mappings = [given, ...remembered];
  const { tables, codePage } = await openTables(
    file,
    (table) => findHeader(table, LOT_COLUMNS, mappings).score,
    given.encoding,
  );
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  const candidates = tables.map((table) => ({ table, header: findHeader(table, LOT_COLUMNS, mappings) }));
  const earlierFor = ({ names }: Header): Mapping | undefined =>
    remembered.find((mapping) => mappingKey(mapping) === headerKey(names));
  const wanted = given.sheet ?? candidates.map(({ header }) => earlierFor(header)?.sheet).find((sheet) => sheet);
  const chosen = chooseSheet(candidates, wanted);
  // A sheet named for its day has another name tomorrow, which matters only where there is a choice.
  if (given.sheet !== undefined && sheets.length > 1 && nameKey(chosen.table.sheet!) !== nameKey(given.sheet)) {
    throw new InputError(`${file.name} has no sheet ${quoted(given.sheet)}. Its sheets are ${someOf(sheets, 12)}.`);
  }
  const header =
    given.headerRow === undefined ? chosen.header : headerInRow(chosen.table, given.headerRow, LOT_COLUMNS, file.name);
  const earlier = earlierFor(header);
  // Titles come and go, so a remembered header is found by its names and not by its row.
  const { headerRow: _row, dateOrder, decimalMark, bareDueDate: _bare, ...settled } = earlier ?? {};
  // The first release had no field for these, and remembered them as ignored without anyone's say.
  const isNewlyKnown = ({ name, field, keep }: ColumnMapping): boolean =>
    field === 'ignore' && keep === undefined && FLOOR_FIELDS.has(LOT_COLUMNS.recognise(name)?.field);
  const columns = settled.columns?.filter((column) => !isNewlyKnown(column));
  const mapping = { ...settled, ...withoutUnset({ columns }), ...withoutUnset(given) };
  return {
    ...chosen,
    header,
    sheets,
    mapping,
    usual: { dateOrder, decimalMark },
    isRemembered: earlier !== undefined,
    codePage,
  };
}

/** Finds the lot list in a file: its encoding, its sheet, its header, and the mapping remembered for that header. */
export async function locateList(file: ListFile, given: Mapping, remembered: readonly Mapping[]): Promise<LocatedList> {
  const list = await locateIn(file, given, remembered);
  if (list.codePage === undefined || given.encoding !== undefined) return list;
  // In a wrong code page even the header may not be recognised, so each that the user once chose is tried.
  const encodings = list.isRemembered ? [list.mapping.encoding] : remembered.map(({ encoding }) => encoding);
  for (const encoding of new Set(encodings)) {
    if (encoding === undefined || encoding === list.codePage) continue;
    const again = await locateIn(file, { ...given, encoding }, remembered);
    if (again.isRemembered) return again;
  }
  return list;
}
