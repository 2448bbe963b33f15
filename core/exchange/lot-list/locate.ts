import { InputError } from '../../model/input-error.js';
import { someOf } from '../../shop/common/format.js';
import { openTables, type ListFile } from '../table/open-tables.js';
import type { Table } from '../table/table.js';
import { findHeader, headerInRow, type Header } from './header.js';
import { headerKey, mappingKey, nameKey, withoutUnset, type ColumnMapping, type Mapping } from './mapping.js';
import { quoted, type Question } from './reading.js';
import type { Vocabulary } from './vocabulary.js';

/** The kind of table that is looked for. */
export interface Subject<Field extends string> {
  readonly vocabulary: Vocabulary<Field>;
  /** What its rows are, in the plural. */
  readonly rows: string;
  /** A sheet holds such rows when it has an id, and one of these. */
  readonly essentials: readonly Field[];
}

export interface LocatedList<Field extends string> {
  readonly table: Table;
  readonly header: Header;
  readonly sheets: readonly string[];
  /** The given mapping, over the remembered one that fits. */
  readonly mapping: Mapping<Field>;
  /** How such a list was written last time, which holds unless this one shows otherwise. */
  readonly usual: Pick<Mapping, 'dateOrder' | 'decimalMark'>;
  readonly isRemembered: boolean;
  readonly codePage?: string;
  readonly question?: Question;
  readonly note?: string;
}

const FLOOR_FIELDS = new Set<string | undefined>(['oven', 'loaded', 'unloaded', 'tested']);

interface Candidate {
  readonly table: Table;
  readonly header: Header;
}

function holdsRows({ table, header }: Candidate, { vocabulary, essentials }: Subject<string>): boolean {
  const fields = header.names
    .map((name) => vocabulary.recognise(name))
    .flatMap((found) => (found && !(found.field === 'id' && found.isLoose) ? found.field : []));
  return (
    table.rows.length > header.bodyFrom && fields.includes('id') && essentials.some((field) => fields.includes(field))
  );
}

function chooseSheet(
  candidates: readonly Candidate[],
  wanted: string | undefined,
  subject: Subject<string>,
): Candidate & Pick<LocatedList<string>, 'question' | 'note'> {
  const named = candidates.find(({ table }) => wanted !== undefined && nameKey(table.sheet ?? '') === nameKey(wanted));
  if (named) return named;
  const lists = candidates.filter((candidate) => holdsRows(candidate, subject));
  const best = (lists.length > 0 ? lists : candidates).reduce((a, b) => (b.header.score > a.header.score ? b : a));
  if (candidates.length === 1) return best;
  if (lists.length < 2) return { ...best, note: `Of the workbook's sheets, ${quoted(best.table.sheet!)} is read.` };
  const names = lists.map(({ table }) => table.sheet!);
  const choices = names.map((value) => ({ value, label: value }));
  return {
    ...best,
    question: { setting: 'sheet', message: `The sheets ${someOf(names, 8)} each hold ${subject.rows}.`, choices },
  };
}

async function locateIn<Field extends string>(
  file: ListFile,
  subject: Subject<Field>,
  given: Mapping<Field>,
  remembered: readonly Mapping<Field>[],
): Promise<LocatedList<Field>> {
  const { vocabulary } = subject;
  const mappings = [given, ...remembered];
  const { tables, codePage } = await openTables(
    file,
    (table) => findHeader(table, vocabulary, mappings).score,
    given.encoding,
  );
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  const candidates = tables.map((table) => ({ table, header: findHeader(table, vocabulary, mappings) }));
  const earlierFor = ({ names }: Header): Mapping<Field> | undefined =>
    remembered.find((mapping) => mappingKey(mapping) === headerKey(names));
  const wanted = given.sheet ?? candidates.map(({ header }) => earlierFor(header)?.sheet).find((sheet) => sheet);
  const chosen = chooseSheet(candidates, wanted, subject);
  // A sheet named for its day has another name tomorrow, which matters only where there is a choice.
  if (given.sheet !== undefined && sheets.length > 1 && nameKey(chosen.table.sheet!) !== nameKey(given.sheet)) {
    throw new InputError(`${file.name} has no sheet ${quoted(given.sheet)}. Its sheets are ${someOf(sheets, 12)}.`);
  }
  const header =
    given.headerRow === undefined ? chosen.header : headerInRow(chosen.table, given.headerRow, vocabulary, file.name);
  const earlier = earlierFor(header);
  // Titles come and go, so a remembered header is found by its names and not by its row.
  const { headerRow: _row, dateOrder, decimalMark, bareDueDate: _bare, ...settled } = earlier ?? {};
  // The first release had no field for these, and remembered them as ignored without anyone's say.
  const isNewlyKnown = ({ name, field, keep }: ColumnMapping<Field>): boolean =>
    field === 'ignore' && keep === undefined && FLOOR_FIELDS.has(vocabulary.recognise(name)?.field);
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

/** Finds the table in a file: its encoding, its sheet, its header, and the mapping remembered for that header. */
export async function locateList<Field extends string>(
  file: ListFile,
  subject: Subject<Field>,
  given: Mapping<Field>,
  remembered: readonly Mapping<Field>[],
): Promise<LocatedList<Field>> {
  const list = await locateIn(file, subject, given, remembered);
  if (list.codePage === undefined || given.encoding !== undefined) return list;
  // In a wrong code page even the header may not be recognised, so each that the user once chose is tried.
  const encodings = list.isRemembered ? [list.mapping.encoding] : remembered.map(({ encoding }) => encoding);
  for (const encoding of new Set(encodings)) {
    if (encoding === undefined || encoding === list.codePage) continue;
    const again = await locateIn(file, subject, { ...given, encoding }, remembered);
    if (again.isRemembered) return again;
  }
  return list;
}
