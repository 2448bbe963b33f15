import { textOf, type Cell, type Row } from '../table/table.js';
import { readDuration } from '../values/duration.js';
import { isNothing } from '../values/marks.js';
import { isDate } from '../values/moment.js';
import { readCount, readMoney } from '../values/number.js';
import { Unreadable } from '../values/unreadable.js';

// A total is told by its arithmetic and its place, since its label can be in any language.

const ROWS_SAMPLED = 200;
const MOST_COLUMNS = 20;
const MARKS = ['point', 'comma'] as const;

/** A cell's amount with a decimal point and with a decimal comma. Lengths of time are in hours. */
function amountsIn(cell: Cell | undefined): number[] | undefined {
  if (cell === undefined || isNothing(cell)) return undefined;
  if (typeof cell !== 'string' && cell.kind === 'number') return [cell.value, cell.value];
  if (typeof cell === 'string' && /^\d+$/.test(cell)) return [Number(cell), Number(cell)];
  const amounts = MARKS.map((mark) => {
    for (const read of [readMoney, readCount]) {
      const amount = read(cell, mark);
      if (!(amount instanceof Unreadable)) return amount;
    }
    const minutes = readDuration(cell, {}, mark);
    return minutes instanceof Unreadable ? NaN : minutes / 60;
  });
  return Number.isNaN(amounts[0]) ? undefined : amounts;
}

/** `other`: the least, the most or the count, which a lot's own figure can as well be. */
type Summary = 'sum' | 'mean' | 'zero' | 'other';

/** The amounts in one column of a run of rows. */
class Tally {
  count = 0;
  readonly sums = [0, 0];
  least = Infinity;
  most = -Infinity;

  add(amounts: readonly number[] | undefined): void {
    if (!amounts) return;
    this.count++;
    amounts.forEach((amount, at) => (this.sums[at]! += amount));
    [this.least, this.most] = [Math.min(this.least, amounts[0]!), Math.max(this.most, amounts[0]!)];
  }

  /** How a cell sums these up, allowing for the rounding of what is shown. */
  summary(amounts: readonly number[], cell: Cell): Summary | undefined {
    const decimals = /[.,](\d{1,2})\D*$/.exec(textOf(cell))?.[1]?.length ?? 0;
    const near = (slack: number, by: number): boolean =>
      amounts.some((amount, at) => Math.abs(amount - this.sums[at]! / by) <= slack * 10 ** -decimals + 1e-6);
    if (near(decimals > 0 ? 1 : 0.5, 1)) return amounts[0] === 0 ? 'zero' : 'sum';
    if (this.count === 0) return undefined;
    if (near(0.5, this.count) && this.least < this.most && amounts[0] !== this.least && amounts[0] !== this.most)
      return 'mean';
    return [this.least, this.most, this.count].includes(amounts[0]!) ? 'other' : undefined;
  }
}

class Run {
  rows = 0;
  readonly tallies = new Map<number, Tally>();

  constructor(columns: Iterable<number>) {
    for (const column of columns) this.tallies.set(column, new Tally());
  }

  add(row: Row): void {
    this.rows++;
    for (const [column, tally] of this.tallies) tally.add(amountsIn(row.cells[column]));
  }

  summaries({ cells }: Row): (Summary | undefined)[] {
    return [...this.tallies].flatMap(([column, tally]) => {
      const amounts = amountsIn(cells[column]);
      return amounts ? [tally.summary(amounts, cells[column]!)] : [];
    });
  }
}

/** What sets a label apart from an id: no digits, spaces, a bare count, or another script. */
const TRAITS = [/^\D*$/, /[\s:(（*=]/, /^\d{1,5}$/, /[^ -~]/];

const isWord = (cell: Cell | undefined): boolean => !!cell && !isNothing(cell) && (isDate(cell) || !amountsIn(cell));

class TotalFinder {
  readonly totals = new Set<Row>();
  readonly doubtful = new Set<Row>();
  /** The rows whose id could be a label, and whether they also lack the words that lots have. */
  readonly labelled = new Map<Row, { isBare: boolean }>();
  /** Some total is borne out by more than one equal number. */
  isSure = false;
  readonly #columns = new Set<number>();

  constructor(
    rows: readonly Row[],
    private readonly idColumn: number,
    private readonly breaks: ReadonlySet<Row>,
  ) {
    const sample = rows.slice(0, ROWS_SAMPLED);
    const share = (isSo: (row: Row) => boolean): number => sample.filter(isSo).length / sample.length;
    const traits = TRAITS.filter((trait) => share((row) => !trait.test(this.#idOf(row))) >= 0.3);
    const width = Math.max(...sample.map(({ cells }) => cells.length));
    const worded = Array.from({ length: width }, (_, at) => at).filter(
      (at) => at !== idColumn && share(({ cells }) => isWord(cells[at])) >= 0.5,
    );
    for (const row of rows) {
      const id = this.#idOf(row);
      const isOdd = id === '' || traits.some((trait) => trait.test(id));
      if ((!isOdd && /\d/.test(id)) || worded.some((at) => isDate(row.cells[at] ?? ''))) continue;
      const isBare = worded.length === 0 || id === '' || worded.some((at) => !isWord(row.cells[at]));
      if (!isOdd && (!isBare || worded.length === 0)) continue;
      this.labelled.set(row, { isBare: isBare || (/^\d+$/.test(id) && worded.every((at) => at < idColumn)) });
      row.cells.forEach((cell, at) => {
        if (at !== idColumn && this.#columns.size < MOST_COLUMNS && !isDate(cell) && amountsIn(cell))
          this.#columns.add(at);
      });
    }
  }

  wordsOf(row: Row): string[] {
    return [...new Set(this.#idOf(row).match(/\p{L}{2,}/gu))];
  }

  /** Goes through the rows in this order. A label with one of `labelWords` in it may be the total of a single lot. */
  pass(rows: readonly Row[], labelWords: Set<string>, isUpward = false): void {
    const whole = new Run(this.#columns);
    let [group, section] = [new Run(this.#columns), new Run(this.#columns)];
    const lastLabel = rows.findLastIndex((row) => this.labelled.has(row));
    rows.forEach((row, at) => {
      if (this.labelled.has(row) && !this.totals.has(row)) {
        const [before, after] = [rows[at - 1], rows[at + 1]];
        const place = {
          isEnd: !after || this.breaks.has(after) || this.labelled.has(after),
          isAmongLabels: at < lastLabel,
          isAfterTotal: !isUpward && !!before && (this.totals.has(before) || this.breaks.has(before)),
          isKnown: this.wordsOf(row).some((word) => labelWords.has(word)),
        };
        const run = (isUpward ? (after ? [] : [whole]) : [group, section, whole]).find((one) =>
          this.#judge(row, one, place),
        );
        if (run && run !== group) section = new Run(this.#columns);
        if (run) for (const word of this.wordsOf(row)) labelWords.add(word);
      }
      if (this.totals.has(row) || this.breaks.has(row)) group = new Run(this.#columns);
      else for (const run of [group, section, whole]) run.add(row);
    });
  }

  /** Whether the row is the total of the run. */
  #judge(row: Row, run: Run, place: Record<'isEnd' | 'isAmongLabels' | 'isAfterTotal' | 'isKnown', boolean>): boolean {
    const id = this.#idOf(row);
    if (run.rows < (place.isKnown ? 1 : 2) || (/^\d+$/.test(id) && Number(id) !== run.rows)) return false;
    const found = run.summaries(row);
    const sums = found.filter((kind) => kind === 'sum').length;
    const isWhole = found.length > 0 && !found.includes(undefined);
    // One sum may be chance, in a row that is otherwise like a lot or that lots follow.
    const isPlaced =
      this.labelled.get(row)!.isBare && (place.isEnd || place.isAmongLabels || place.isKnown || id === '');
    const isSum = !found.includes('other') && (sums > 1 || (sums > 0 && isPlaced));
    const isAppended = place.isAfterTotal && place.isEnd && isPlaced;
    if (isWhole && (isSum || isAppended || (isPlaced && found.length > 1 && found.every((kind) => kind === 'mean')))) {
      this.isSure ||= run.rows > 1 || sums > 1;
      this.doubtful.delete(row);
      return !!this.totals.add(row);
    }
    if (isPlaced && place.isEnd && sums > 0 && (isWhole || run.rows > 2)) this.doubtful.add(row);
    return false;
  }

  #idOf(row: Row): string {
    return textOf(row.cells[this.idColumn]);
  }
}

export interface Totals {
  readonly totals: ReadonlySet<Row>;
  /** Rows that add up in some columns, and not in others. */
  readonly doubtful: ReadonlySet<Row>;
}

/** Finds the rows that sum up those above or below them. `breaks` are the rows known to be totals or headings. */
export function findTotals(rows: readonly Row[], idColumn: number, breaks: ReadonlySet<Row>): Totals {
  const plain = rows.filter((row) => !breaks.has(row));
  if (plain.length < 3) return { totals: new Set(), doubtful: new Set() };
  let finder = new TotalFinder(plain, idColumn, breaks);
  if (finder.labelled.size === 0) return finder;
  // A word that comes back in the labels may be the one for a subtotal. It is, if all its rows add up.
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  const labels = [...finder.labelled.keys()];
  for (const word of labels.flatMap((row) => finder.wordsOf(row))) (seen.has(word) ? repeated : seen).add(word);
  finder.pass(rows, new Set(repeated));
  const isUnexplained = (row: Row): boolean =>
    !finder.totals.has(row) && finder.wordsOf(row).some((word) => repeated.has(word));
  if (repeated.size > 0 && (!finder.isSure || labels.some(isUnexplained))) {
    finder = new TotalFinder(plain, idColumn, breaks);
    finder.pass(rows, new Set());
  }
  if (finder.labelled.has(rows[0]!) && !finder.totals.has(rows[0]!)) finder.pass(rows.toReversed(), new Set(), true);
  return finder;
}
