import { Format } from '../../shop/common/format.js';
import type { SheetLot } from '../../shop/release/sheet.js';
import { headline } from './headline.js';
import type { PlanReport } from './plan-rows.js';

const LINE_WIDTH = 120;
const LEAST_LAST_WIDTH = 30;

/** East Asian characters take two places in a terminal. */
const widthOf = (text: string): number =>
  text.replace(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g, '..').length;

function wrapped(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${piece}`) <= width) lines.push(`${lines.pop()} ${piece}`);
    else lines.push(piece);
  }
  return lines;
}

/** Each row is its cells, and the pieces of a last cell that wraps. */
function table(rows: readonly (readonly [cells: string[], last: string[]])[]): string {
  const widths = rows[0]![0].map(
    (_, at) => rows.reduce((widest, [cells]) => Math.max(widest, widthOf(cells[at]!)), 0) + 2,
  );
  const indent = widths.reduce((a, b) => a + b);
  const line = ([cells, last]: (typeof rows)[number]): string =>
    cells.map((cell, at) => cell + ' '.repeat(widths[at]! - widthOf(cell))).join('') +
    wrapped(last, Math.max(LEAST_LAST_WIDTH, LINE_WIDTH - indent)).join(`\n${' '.repeat(indent)}`);
  return rows.map(line).join('\n');
}

/** The plan for a person at a terminal. */
export function textTable({ sheet, reasons }: PlanReport): string {
  const format = new Format(sheet);
  const batches = sheet.batches.map(
    ({ name, oven, recipe, loadAt, endAt, slots, capacity, lots }): [string[], string[]] => [
      [name, oven, recipe || '-', format.dayTime(loadAt), format.dayTime(endAt), `${slots}/${capacity}`],
      lots.map(
        ({ id, lateMinutes }, at) => id + (lateMinutes > 0 ? ' (late)' : '') + (at < lots.length - 1 ? ',' : ''),
      ),
    ],
  );
  const leftOut = (title: string, lots: readonly SheetLot[]): string | false =>
    lots.length > 0 &&
    table([
      [[title], ['Why']],
      ...lots.map(({ id }): [string[], string[]] => [[id], (reasons.get(id) ?? '').split(' ')]),
    ]);
  const parts = [
    batches.length > 0 && table([[['Batch', 'Oven', 'Recipe', 'Load', 'Unload', 'Slots'], ['Lots']], ...batches]),
    leftOut('Deferred', sheet.deferred),
    leftOut('Unplaced', sheet.unplaced),
    [...headline(sheet, format), `Times are in ${sheet.timeZone}.`].join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
