import { someOf } from '../../shop/common/format.js';
import { textOf, type Cell, type Row, type Table } from '../table/table.js';
import { parseDateText } from '../values/date-text.js';
import { isDitto } from '../values/marks.js';
import { folded, wordsIn } from '../values/unreadable.js';
import { readState } from '../values/words.js';
import type { Header } from './header.js';
import { quoted } from './reading.js';
import { findTotals } from './totals.js';

const TOTAL_WORD =
  '(?:(?:grand|sub|page|overall)[ -]?)?totals?|sum|summe|(?:gesamt|zwischen)(?:summe|ergebnis)?|ergebnis|totale|totaal|totalt|totales|somme|suma|razem|toplam|celkem|jumlah|average|mittelwert|moyenne|平均|count|合计|合計|总计|總計|総計|小计|小計|합계|소계|총계|итого|всего';
const TOTAL_ALONE = new RegExp(`^[*= ]*(?:${TOTAL_WORD})[*=: ]*$`);
/** `Total 125C`, `Total: 3 lots`, `125C Total`; but `TOTAL-7` and `SUM01` are lots. */
const TOTAL = new RegExp(`^[*= ]*(?:${TOTAL_WORD})(?:$|[ :(])| (?:${TOTAL_WORD}):?$|^\\*+$`);
const FOOTER =
  /^(#+ |\/\/|-- |```|(page|seite) \d|(printed|generated|exported|created|prepared) (on|at|by|\d)|run (on|at|by) |(printed|generated|exported|end|eof)$|.*confidential|\W*end of |\(?\d+ (rows?|records?|lots?|row\(s\))\b|第 ?\d+ ?[页頁]|共 ?\d+)|[:：]$/;
const PLAIN_ID = /^(?=[^a-z]*[a-z]|.{7})(?=\D*\d)[\w./-]+$/i;
const RULE = /^[-=_+|:~`. ]*$/;

/** Page headers come back with another date or page number. */
const shapeOf = (texts: readonly string[]): string => texts.join('\t').replace(/\d+/g, '0');
const filledTexts = (row: Row): string[] => row.cells.filter((cell) => cell !== '').map(textOf);

/** What a sheet shows for a link to an empty row. */
const ZERO =
  /^(0+([.,]0+)?|0?0:00(:00)?|0?[01].0?[01].(19)?00( .*)?|1900-01-00( .*)?|1899-12-3[01]( .*)?|\p{Sc} ?(0[.,]?0*|-)|-|FALSE)$/u;
const isZero = (cell: Cell): boolean => (typeof cell === 'string' ? cell === '' || ZERO.test(cell) : cell.value === 0);

const TOTAL_FAULT =
  'is the sum of the rows above it in some columns, but not in all. Remove it, or give it an id like theirs';
const HEADING_FAULT =
  'is a heading that says the lots below it are not waiting. Give them a status column, or remove them';

/** `Lots on hold`, `Status: running` */
function headsIdleLots(row: Row): boolean {
  const state = readState(
    wordsIn(filledTexts(row).join(' '))
      .replace(/\b(lots?|status|state|currently|\d+)\b/g, '')
      .trim(),
  );
  return typeof state === 'string' && state !== 'waiting';
}

/** Gives each ditto mark the value above it. */
function withoutDittos(rows: readonly Row[]): { rows: Row[]; note?: string } {
  const places: string[] = [];
  let above: Row | undefined;
  const filledIn = rows.map((row) => {
    const repeats = (cell: Cell, at: number): boolean => isDitto(cell) && !!above?.cells[at];
    if (!row.cells.some(repeats)) return (above = row);
    places.push(`row ${row.number}`);
    return (above = { ...row, cells: row.cells.map((cell, at) => (repeats(cell, at) ? above!.cells[at]! : cell)) });
  });
  return {
    rows: filledIn,
    note: places.length > 0 ? `Ditto marks stand for the cell above: ${someOf(places)}.` : undefined,
  };
}

export interface LotRows {
  readonly rows: readonly Row[];
  /** The titles, headings, totals and footers. */
  readonly remarks: readonly Row[];
  readonly notes: readonly string[];
}

/** Tells the rows that are lots from the rules, repeated headers, totals and remarks among them. */
export function lotRows(table: Table, header: Header, idColumn: number, hasStatus = false): LotRows {
  const top = table.rows.slice(0, header.bodyFrom);
  const body = table.rows.slice(header.bodyFrom);
  const headerLines = header.rows.map(({ cells }) => cells.map((cell) => folded(textOf(cell))));
  const repeats = new Set(
    top
      .map(filledTexts)
      .filter((texts) => texts.length > 1 || texts[0]!.includes(' '))
      .map(shapeOf),
  );
  const idOf = (row: Row): string => textOf(row.cells[idColumn]);
  const fullRows = body.slice(0, 200).filter((row) => filledTexts(row).length > 1 && !TOTAL.test(folded(idOf(row))));
  const idsHaveSpaces = fullRows.length === 0 || fullRows.some((row) => idOf(row).includes(' '));

  // Nearly every row has an id of letters and digits, and needs no closer look.
  const isPlainLot = (row: Row): boolean => PLAIN_ID.test(idOf(row));

  const isFurniture = (row: Row): boolean => {
    const id = idOf(row);
    // A header with its columns in another order is left to fail as a lot, since the rows below it would be misread.
    const headerCells = id === '' ? undefined : headerLines.find((line) => line[idColumn] === folded(id));
    if (headerCells) return row.cells.every((cell, at) => folded(textOf(cell)) === (headerCells[at] ?? ''));
    if (isPlainLot(row)) return false;
    const texts = filledTexts(row);
    return (
      (RULE.test(texts.join('')) && texts.join('').length > 1) || (!/^\d+$/.test(id) && repeats.has(shapeOf(texts)))
    );
  };

  const isRemark = (row: Row): boolean => {
    if (isPlainLot(row)) return false;
    const id = folded(idOf(row)).replace(/(?<=\p{sc=Han}|\p{sc=Hangul}) (?=\p{sc=Han}|\p{sc=Hangul})/gu, '');
    if (id !== '' && row.cells.length > 1 && row.cells.every(isZero)) return true;
    const firstAt = row.cells.findIndex((cell) => cell !== '');
    const first = folded(textOf(row.cells[firstAt]));
    const count = row.cells.reduce((sum, cell) => sum + Number(cell !== ''), 0);
    if (id === '' ? filledTexts(row).some((text) => TOTAL.test(folded(text))) : TOTAL.test(id)) {
      return !filledTexts(row).some((text) => count > 3 && parseDateText(text));
    }
    if (TOTAL_ALONE.test(first) && /^\d{1,6}( lots?)?$/.test(id)) return true;
    const isLotLike =
      id !== '' &&
      !/[:：]$/.test(first) &&
      row.cells.some((cell, at) => at !== idColumn && /^[\d.,]+$/.test(textOf(cell)));
    const isShort = count <= 3 && (id === '' || firstAt === idColumn || count < header.names.length / 2);
    if (isShort && !isLotLike && FOOTER.test(first)) return true;
    return (
      count === 1 &&
      (firstAt === idColumn ? !idsHaveSpaces && /: |\S+ \S+ \S/.test(first) : firstAt === 0 && first.includes(' '))
    );
  };

  const candidates = body.filter((row) => !isFurniture(row));
  const named = new Set(candidates.filter(isRemark));
  const { totals, doubtful } = findTotals(candidates, idColumn, named);
  const headings = new Set(
    candidates.filter(
      (row, at) =>
        !hasStatus &&
        named.has(row) &&
        at < candidates.length - 1 &&
        !named.has(candidates[at + 1]!) &&
        headsIdleLots(row),
    ),
  );
  const remarks = candidates.filter((row) => (named.has(row) || totals.has(row)) && !headings.has(row));
  const left = new Set(remarks);
  const { rows, note } = withoutDittos(
    candidates.flatMap((row) => {
      if (headings.has(row)) return { ...row, fault: HEADING_FAULT };
      return left.has(row) ? [] : doubtful.has(row) ? { ...row, fault: TOTAL_FAULT } : row;
    }),
  );
  const shown = remarks.map((row) => `row ${row.number} (${quoted(filledTexts(row)[0]!)})`);
  return {
    rows,
    remarks: [...top.filter((row) => !header.rows.includes(row)), ...remarks],
    notes: [
      ...(remarks.length > 0 ? [`Left out as totals or remarks: ${someOf(shown)}.`] : []),
      ...(note ? [note] : []),
    ],
  };
}
