import { counted } from '../../../shop/common/format.js';
import { checkLimit } from '../../limits.js';
import type { TableScore } from '../delimited.js';
import { Grid, spanOf } from '../grid.js';
import { cleanText, textOf, type Cell, type RowCollector, type Table } from '../table.js';
import { walkTags } from '../tags.js';
import { PICTURE, SeenText } from './seen-text.js';
import { Visibility } from './visibility.js';

const VOID = new Set(['area', 'base', 'br', 'col', 'embed', 'hr', 'img', 'input', 'link', 'meta', 'source', 'wbr']);
const CELLS = new Set(['td', 'th']);
const DEEPEST = 32;
/** A header that names an id and one thing more. */
const LIST_SCORE = 6;
const STRUCK_FAULT = 'is struck through. Remove the row, or the line through it';

interface Line {
  readonly cells: Cell[];
  readonly fault?: string;
}

interface PageCell {
  readonly seen: SeenText;
  text: string;
  readonly columns: number;
  readonly rows: number;
  /** The rows of the tables inside it. */
  readonly inner: Line[];
}

/** One table of a page, whose finished rows go to `emit`. */
class PageTable {
  cell?: PageCell;
  #row: PageCell[] = [];
  #fault?: string;
  isStruck = false;
  readonly #grid: Grid;

  constructor(
    private readonly emit: (line: Line) => void,
    private readonly holdsList: (lines: readonly Line[]) => boolean,
    private readonly fileName: string,
  ) {
    this.#grid = new Grid({ fileName, add: (_, cells) => emit({ cells, fault: this.#fault }) });
  }

  beginCell(columns: number, rows: number): void {
    this.endCell();
    this.cell = { seen: new SeenText(), text: '', columns, rows, inner: [] };
    checkLimit('columns', this.#row.push(this.cell) / 2, this.fileName);
  }

  endCell(): void {
    if (this.cell) this.cell.text = this.cell.seen.end();
    this.cell = undefined;
  }

  /** A table inside a cell is the cell's content, unless the cell only lays the page out. */
  endRow(): void {
    this.endCell();
    const row = this.#row.splice(0);
    const filled = row.filter(({ text, inner }) => (text !== '' && text !== PICTURE) || inner.length > 0);
    const isStruck = this.isStruck || filled.filter(({ seen }) => seen.isStruck).length * 2 > filled.length;
    [this.#fault, this.isStruck] = [isStruck ? STRUCK_FAULT : undefined, false];
    const isAlone = (inner: readonly Line[]): boolean =>
      filled.length === 1 && inner.some(({ cells }) => cells.length > 1);
    const layouts = filled.filter(({ inner }) => isAlone(inner) || this.holdsList(inner));
    for (const cell of row) {
      const inner = layouts.includes(cell) ? [] : cell.inner.slice(0, 100).flatMap(({ cells }) => cells.map(textOf));
      const parts = [cell.text, ...inner].filter((part) => part !== '');
      const text = parts.length > 1 ? cleanText(parts.filter((part) => part !== PICTURE).join(' ')) : (parts[0] ?? '');
      this.#grid.put(filled.length > 0 ? text : '', Math.max(0, cell.columns - 1), cell.rows - 1);
    }
    if (this.#grid.isInRow) this.#grid.endRow();
    for (const { inner } of layouts) inner.forEach((line) => this.emit(line));
  }
}

/**
 * Reads the tables of a web page as a browser shows them. That is what many systems export under the name `.xls`.
 * They follow one another, as the pages of a report do.
 */
export function htmlTable(
  html: string,
  collector: RowCollector,
  score: TableScore,
  styleSheets: readonly string[] = [],
): Table {
  const { fileName } = collector;
  const visibility = new Visibility();
  const embedded = html
    .split(/<style\b/i, 100)
    .slice(1)
    .map((rest) => rest.slice(rest.indexOf('>') + 1).split(/<\/style/i, 1)[0]!);
  for (const sheet of [...styleSheets, ...embedded]) visibility.addStyleSheet(sheet);
  let [number, laidOut, scored, hiddenRows, tooDeep] = [0, 0, 0, 0, 0];
  const count = ({ cells }: Line): void => {
    checkLimit('cells', (laidOut += Math.max(cells.length, 8)) / 3, fileName);
  };
  const holdsList = (lines: readonly Line[]): boolean =>
    lines.length > 1 &&
    scored++ < 200 &&
    score({ rows: lines.slice(0, 20).map(({ cells }, at) => ({ number: at + 1, cells })) }) >= LIST_SCORE;
  const newTable = (inside?: PageCell): PageTable =>
    new PageTable(
      (line) => {
        count(line);
        if (!inside) collector.add(++number, line.cells, line.fault);
        else if (line.cells.some((cell) => cell !== '')) checkLimit('rows', inside.inner.push(line), fileName);
      },
      holdsList,
      fileName,
    );
  const tables = [newTable()];
  /** The element that hides what is being passed, how many of its name are open, and how many tables inside it. */
  let hidden: { name: string; depth: number; tables: number } | undefined;

  // HTML lets a cell or a row be ended by the start of the next, and with it all that is open inside.
  function endsHidden(name: string, isOpening: boolean): boolean {
    if (name === 'table' && (isOpening || hidden!.tables > 0)) hidden!.tables += isOpening ? 1 : -1;
    else if (hidden!.tables === 0 && hidden!.name !== 'table' && !/^(script|style|template)$/.test(hidden!.name)) {
      const isOuter =
        name === 'table' ||
        (!/^t(body|head|foot)$/.test(hidden!.name) && (name === 'tr' || (CELLS.has(name) && hidden!.name !== 'tr')));
      if (isOuter) return true;
    }
    if (name === hidden!.name) hidden!.depth += isOpening ? 1 : -1;
    return hidden!.depth === 0;
  }

  walkTags(html, 'html', {
    open(name, attribute) {
      if (hidden && !endsHidden(name, true))
        return void (hiddenRows += Number(name === 'tr' && hidden.name === 'tbody'));
      hidden = undefined;
      const table = tables.at(-1)!;
      if (name === 'tr') table.endRow();
      else if (CELLS.has(name)) table.endCell();
      // A styled tick box hides the real one, which still holds the value.
      if (visibility.hides(name, attribute) && attribute('type') !== 'checkbox') {
        if (!VOID.has(name)) hidden = { name, depth: 1, tables: 0 };
        hiddenRows += Number(name === 'tr');
      } else if (name === 'tr') table.isStruck = /line-through/i.test(attribute('style') ?? '');
      else if (name === 'table') {
        if (!table.cell) table.endRow();
        if (tables.length < DEEPEST) tables.push(newTable(table.cell ?? tables.findLast(({ cell }) => cell)?.cell));
        else tooDeep++;
      } else {
        if (CELLS.has(name)) table.beginCell(spanOf(attribute('colspan')), spanOf(attribute('rowspan')));
        table.cell?.seen.open(name, attribute);
      }
    },
    text(text) {
      if (!hidden) tables.at(-1)!.cell?.seen.add(text);
    },
    close(name) {
      if (hidden) {
        const isOwn = name === hidden.name;
        if (endsHidden(name, false)) hidden = undefined;
        if (hidden || isOwn) return;
      }
      const table = tables.at(-1)!;
      if (CELLS.has(name)) table.endCell();
      else if (name === 'tr' || name === 'table') table.endRow();
      else table.cell?.seen.close(name);
      if (name === 'table' && tooDeep > 0) tooDeep--;
      else if (name === 'table' && tables.length > 1) tables.pop();
    },
  });
  for (const table of tables.toReversed()) table.endRow();
  const notes =
    hiddenRows > 0 ? [`The page hides ${counted(hiddenRows, 'row, which is', 'rows, which are')} not read.`] : [];
  return { rows: collector.take(), notes };
}
