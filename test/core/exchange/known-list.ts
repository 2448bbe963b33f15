import fc from 'fast-check';
import { bytesOf, formatted, workbook } from './support.js';

// One known list, written in a random mix of the forms that lists come in.

const START = Date.UTC(2026, 2, 2, 6);
const EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

const lot = fc.record({
  hours: fc.constantFrom(6, 12, 24, 48, 168),
  boards: fc.integer({ min: 1, max: 9 }),
  recipe: fc.constantFrom('125C', '150C'),
  dueHour: fc.option(fc.integer({ min: 20, max: 900 }), { freq: 4, nil: undefined }),
  penalty: fc.constantFrom(500, 1200, 2500, 12_000),
  held: fc.constantFrom(false, false, false, true),
});

type Lot = typeof lot extends fc.Arbitrary<infer Value> ? Value : never;
/** `shown` is for files that hold only text. */
type Value = string | number | { value: number; format: string; shown: string };

interface Form {
  /** A pair is a name in two rows. */
  readonly names: readonly (string | readonly [string, string])[];
  readonly cells: (lot: Lot, above?: Lot) => Value[];
  /** A total row adds its cells up. */
  readonly sums?: boolean;
}

const form = (names: Form['names'], cells: Form['cells'], sums = false): Form => ({ names, cells, sums });
const dueForm = (names: Form['names'], cells: (iso: string, due: number) => Value[], eastHours = 0) =>
  form(names, ({ dueHour }) => {
    const due = START + ((dueHour ?? 0) + eastHours) * 3_600_000;
    return dueHour === undefined ? names.map(() => '') : cells(new Date(due).toISOString(), due);
  });
const spaced = (iso: string) => `${iso.slice(0, 10)} ${iso.slice(11, 16)}`;

const FORMS = {
  hours: [
    form(['Hours'], ({ hours }) => [hours], true),
    form(['Chamber hours'], ({ hours }) => [hours], true),
    form(['Durée (j)'], ({ hours }) => [hours / 24], true),
    form(['Duration (day(s))'], ({ hours }) => [hours / 24], true),
    form(['Duration (0.1 h)'], ({ hours }) => [hours * 10], true),
    form(['Duration (shifts)'], ({ hours }) => [hours / 8], true),
    form(['Duration', 'Unit'], ({ hours }) => [hours * 60, 'MIN']),
    form(['BI hours', 'Ramp', 'Unit'], ({ hours }) => [hours, 20, 'min']),
    form(
      [
        ['Times (minutes)', 'Ramp'],
        ['', 'Burn-in'],
      ],
      ({ hours }) => [15, hours * 60],
      true,
    ),
    form([['Burn-in', 'time (min)']], ({ hours }) => [hours * 60], true),
    form(['Burn-in time'], ({ hours }) => [{ value: hours * 60, format: '0" min"', shown: `${hours * 60} min` }], true),
    form(['Burn-in time'], ({ hours }) => [{ value: hours / 24, format: '[h]:mm', shown: `${hours}:00` }], true),
  ],
  boards: [
    form(['Boards'], ({ boards }) => [boards], true),
    form([['No of', 'boards']], ({ boards }) => [boards], true),
  ],
  recipe: [
    form(['Recipe'], ({ recipe }) => [recipe]),
    ...['同上', '"', 'ditto'].map((mark) =>
      form(['Recipe'], ({ recipe }, above) => [recipe === above?.recipe ? mark : recipe]),
    ),
  ],
  due: [
    dueForm(['Due'], (iso) => [spaced(iso)]),
    dueForm(['Due (UTC+8)'], (iso) => [spaced(iso)], 8),
    dueForm(['Due (CST)'], (iso) => [spaced(iso)], 8),
    dueForm([['Due', 'GMT-5']], (iso) => [spaced(iso)], -5),
    dueForm(
      [
        ['Due', 'Date'],
        ['', 'Time'],
      ],
      (iso) => [iso.slice(0, 10), iso.slice(11, 16)],
    ),
    dueForm(['Due (MMDDYY)', 'Due time'], (iso) => [
      Number(iso.slice(5, 7) + iso.slice(8, 10) + iso.slice(2, 4)),
      iso.slice(11, 16),
    ]),
    dueForm(['Due date', 'Due time'], (iso) => [
      Number(iso.slice(0, 10).replaceAll('-', '')),
      Number(iso.slice(11, 13)) * 100,
    ]),
    dueForm(['Due'], (iso) => [`${iso.slice(5, 7)}/${iso.slice(8, 10)}/2026 ${iso.slice(11, 16)}`]),
    dueForm(['Due'], (iso, due) => [{ value: (due - EPOCH) / DAY, format: 'yyyy-mm-dd hh:mm', shown: spaced(iso) }]),
    form(['Due'], ({ dueHour }) => [dueHour ?? 'NULL']),
  ],
  penalty: [
    form(['Penalty'], ({ penalty }) => [penalty], true),
    form(['Penalty ($K)'], ({ penalty }) => [penalty / 1000], true),
    form(['Strafe'], ({ penalty }) => [`${penalty.toLocaleString('de')} €`], true),
  ],
  held: [
    form(['On hold'], ({ held }) => [held ? '☑' : '☐']),
    form(['QA hold'], ({ held }) => [held ? 'Y' : '']),
    form(['Status'], ({ held }) => [held ? 'Eng hold' : 'Hold lifted']),
    form(['Hold reason'], ({ held }) => [held ? 'No boards' : 'No hold']),
  ],
  other: [
    form([], () => []),
    form(['Test time (s)'], () => [3.2]),
    form(['Queue hours'], () => [5], true),
    form(['Created', 'Time'], () => ['2026-02-27', '07:30']),
    form(
      [
        ['Case temperature', 'Min'],
        ['', 'Max'],
      ],
      () => [120, 130],
    ),
  ],
};

const shown = (value: Value) => (typeof value === 'object' ? value.shown : String(value));
const separated = (separator: string) => (rows: Value[][]) =>
  bytesOf(rows.map((row) => row.map(shown).join(separator)).join('\r\n'));

const aligned = (pad: 'padEnd' | 'padStart') => (rows: Value[][]) => {
  const widths = rows[0]!.map((_, at) => Math.max(...rows.map((row) => shown(row[at]!).length)) + 2);
  return bytesOf(rows.map((row) => row.map((cell, at) => shown(cell)[pad](widths[at]!)).join('')).join('\n'));
};

function page(rows: Value[][]) {
  const dressed = (text: string, at: number) =>
    /^[☑☐]$/.test(text)
      ? `<input type="checkbox"${text === '☑' ? ' checked' : ''}>`
      : [
          text,
          `<span style="display:none">0${at}</span>${text}`,
          `${text}<sup>1</sup>`,
          `<table><tr><td>${text}</table>`,
        ][at % 4];
  const body = rows.map(
    (row, line) => `<tr>${row.map((cell, at) => `<td>${dressed(shown(cell), at + line)}</td>`).join('')}</tr>`,
  );
  return bytesOf(`<html><table>${body.join('')}</table></html>`);
}

const CONTAINERS = {
  commas: separated(','),
  semicolons: separated(';'),
  tabs: separated('\t'),
  left: aligned('padEnd'),
  right: aligned('padStart'),
  page,
  archive: (rows: Value[][]) =>
    bytesOf(`MIME-Version: 1.0\nContent-Transfer-Encoding: base64\n\n${Buffer.from(page(rows)).toString('base64')}`),
  ...Object.fromEntries(
    (['xlsx', 'biff8', 'xlml', 'xlsb', 'ods'] as const).map((type) => [
      type,
      (rows: Value[][]) =>
        workbook(
          {
            Lots: rows.map((row) =>
              row.map((cell) => (typeof cell === 'object' ? formatted(cell.value, cell.format) : cell)),
            ),
          },
          type,
        ),
    ]),
  ),
};

export const knownList = fc
  .record({
    lots: fc.array(lot, { minLength: 1, maxLength: 6 }),
    forms: fc
      .tuple(...Object.values(FORMS).map((forms) => fc.constantFrom(...forms)))
      .chain((forms) => fc.shuffledSubarray(forms, { minLength: forms.length })),
    total: fc.constantFrom(undefined, undefined, 'Total', 'Összesen', '合 计', 'Overall result', ''),
    hasTitle: fc.boolean(),
    container: fc.constantFrom(...(Object.keys(CONTAINERS) as (keyof typeof CONTAINERS)[])),
  })
  .map(({ lots, forms, total, hasTitle, container }) => {
    const names = ['Lot', ...forms.flatMap((one) => one.names)];
    const header = [0, 1].map((line) => names.map((name) => (typeof name === 'string' ? [name, ''] : name)[line]!));
    const sum = (key: 'hours' | 'boards' | 'penalty') => lots.reduce((all, one) => all + one[key], 0);
    const whole = { ...lots[0]!, hours: sum('hours'), boards: sum('boards'), penalty: sum('penalty') };
    const totalCells = ({ cells, names: own, sums }: Form) => {
      const values = cells(whole);
      const isConstant = (at: number) => values[at] === cells({ ...whole, hours: 0, boards: 0, penalty: 0 })[at];
      return own.map((_, at) => (!sums ? '' : isConstant(at) ? Number(values[at]) * lots.length : values[at]!));
    };
    const rows: Value[][] = [
      ...(hasTitle ? [names.map((_, at) => (at === 0 ? 'Queue' : ''))] : []),
      ...header.filter((line) => line.some((name) => name !== '')),
      ...lots.map((one, at) => [`K${at + 1}`, ...forms.flatMap(({ cells }) => cells(one, lots[at - 1]))]),
      ...(total !== undefined && lots.length > 1 ? [[total, ...forms.flatMap(totalCells)]] : []),
    ];
    const expected = lots.flatMap(({ hours, boards, recipe, dueHour, penalty, held }, at) =>
      held
        ? []
        : {
            id: `K${at + 1}`,
            duration: hours * 60,
            release: 0,
            size: boards,
            recipe,
            deferCost: penalty,
            due: dueHour && dueHour * 60,
          },
    );
    return {
      container,
      text: rows.map((row) => row.map(shown).join('|')),
      write: () => CONTAINERS[container](rows),
      expected,
    };
  });
