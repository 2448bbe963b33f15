import { counted, duration, Format, someOf } from '../../shop/common/format.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import type { Device, Plant } from '../../shop/plant/plant.js';
import { settleDecimalMark } from '../lot-list/decimal-mark.js';
import { locateList } from '../lot-list/locate.js';
import { lotRows } from '../lot-list/lot-rows.js';
import type { Column } from '../lot-list/reading.js';
import { corrected, mappingOf, readingNotes, readRows } from '../lot-list/rows.js';
import { oddBurnIn } from '../lot-list/sense.js';
import { statedIn } from '../lot-list/statements.js';
import { previewIssues, tableRows } from '../preview/preview-rows.js';
import type { ChangeGroup, TableChoices, TablePreview } from '../preview/preview.js';
import type { ListFile } from '../table/open-tables.js';
import { SUBJECTS } from './column-names.js';
import { plantColumns } from './columns.js';
import { PlantRowReader, showPlantField, type ListedRow } from './row-reader.js';
import { PLANT_TABLES, type PlantField, type PlantRow, type PlantTable } from './tables.js';

export interface PlantTableRequest {
  readonly file: ListFile;
  readonly table: PlantTable;
  readonly choices: TableChoices<PlantField>;
  readonly plant: Plant;
}

export interface PlantTablePreview extends TablePreview<PlantField> {
  readonly changes: Readonly<Record<'new' | 'changed', ChangeGroup>>;
  readonly unchanged: number;
  /** The new and the changed rows, whole. An import removes none. */
  readonly put: readonly PlantRow[];
}

const CHANGES_SHOWN = 300;

function deviceWarnings(listed: readonly ListedRow[]): string[] {
  const found = new Map<string, string[]>();
  for (const { id, before, after } of listed) {
    const [was, is] = [before, after].map((row) => (row as Device | undefined)?.hours);
    const odd =
      is === undefined
        ? was === undefined
          ? undefined
          : 'no hours any more'
        : oddBurnIn(is * 60, (was ?? NaN) * 60, 'what it had');
    if (odd)
      found
        .set(odd, found.get(odd) ?? [])
        .get(odd)!
        .push(is ? `${id} (${duration(Math.round(is * 60))})` : id);
  }
  return [...found].map(
    ([what, ids]) => `${counted(ids.length, 'device has', 'devices have')} ${what}: ${someOf(ids)}.`,
  );
}

/** Reads devices, ovens or boards from a file of any kind that a lot list can be, and says what taking them would change. */
export async function previewPlantTable({
  file,
  table: name,
  choices,
  plant,
}: PlantTableRequest): Promise<PlantTablePreview> {
  const subject = SUBJECTS[name];
  const { corrections } = choices;
  const list = await locateList(file, subject, choices.mapping, []);
  const { table, header, mapping } = list;
  const given = mapping.columns ?? [];
  const found = lotRows(
    table,
    header,
    plantColumns(name, header, given, {}).columns.find(({ field }) => field === 'id')?.index ?? 0,
    true,
  );
  const most = name === 'ovens' ? LIMITS.ovens : SHOP_LIMITS.devices;
  if (found.rows.length > most)
    throw new InputError(
      `${file.name} has more than ${counted(most, 'row')}, the most ${subject.rows} that a plant can have.`,
    );
  const stated = statedIn(found.remarks);
  const { columns, questions } = plantColumns(name, header, given, stated.hints);
  const allRows = corrected(found.rows, columns, corrections.cells);
  const skipped = new Set(corrections.skippedRows);
  const rows = allRows.filter(({ number }) => !skipped.has(number));
  const decimals = mapping.decimalMark
    ? { decimalMark: mapping.decimalMark }
    : settleDecimalMark(rows, columns, subject.vocabulary.kinds, table.separator);
  const known = new Map<string, PlantRow>(plant[name].map((row) => [row.id, row]));
  const reader = new PlantRowReader(name, columns, known, decimals.decimalMark ?? 'point');
  const listed = readRows(rows, reader, table, columns, file.name);

  const format = new Format(plant);
  const labels: Partial<Record<string, string>> = PLANT_TABLES[name].labels;
  const describe = ({ before, after }: ListedRow): string =>
    columns
      .flatMap(({ field }) => {
        const [was, is] = [before && showPlantField(before, field, format), showPlantField(after, field, format)];
        return was === is
          ? []
          : `${labels[field]!.toLowerCase()} ${before ? `${was ?? 'none'} → ` : ''}${is ?? 'none'}`;
      })
      .join(', ');
  const group = (some: readonly ListedRow[]): ChangeGroup => ({
    count: some.length,
    lots: some.slice(0, CHANGES_SHOWN).map((one) => ({ id: one.id, detail: describe(one) })),
  });
  const isChanged = ({ before, after }: ListedRow): boolean => JSON.stringify(before) !== JSON.stringify(after);
  const put = listed.filter(isChanged);
  const byRow = new Map(listed.map(({ row, after }) => [row, after]));
  const meaningOf = (column: Column<PlantField>, row: number): string | undefined =>
    byRow.has(row) ? showPlantField(byRow.get(row)!, column.field, format) : undefined;
  const { issues } = reader;
  const badRows = new Set(issues.map(({ row }) => row));
  return {
    ...{
      fileName: file.name,
      sheets: list.sheets,
      headerRow: header.row,
      codePage: list.codePage,
      isRemembered: false,
    },
    mapping: {
      ...mapping,
      columns: columns.map(mappingOf),
      sheet: list.question ? undefined : table.sheet,
      decimalMark: decimals.decimalMark,
    },
    rowCount: allRows.length,
    rows: tableRows({ rows: allRows, columns }, issues, corrections.skippedRows, meaningOf),
    issueCount: issues.length,
    issues: previewIssues({ rows: allRows }, issues),
    badRows: [...badRows],
    questions: [list.question, decimals.question, ...questions].filter((question) => question !== undefined),
    notes: [
      list.note,
      stated.note,
      ...(table.notes ?? []),
      ...found.notes,
      ...readingNotes(columns, list.codePage),
    ].filter((note) => note !== undefined),
    warnings: name === 'devices' ? deviceWarnings(put.filter(({ row }) => !badRows.has(row))) : [],
    changes: { new: group(put.filter(({ before }) => !before)), changed: group(put.filter(({ before }) => before)) },
    unchanged: listed.length - put.length,
    put: put.map(({ after }) => after),
  };
}
