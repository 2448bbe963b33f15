import { LIST_LIMITS } from '../limits.js';
import { cleanText, RowCollector, type Table } from './table.js';
import { linesOf } from './text.js';

/** The line of dashes that query tools print under the header, one run for each column. */
const RULE = /^ {0,40}[-=]{2,200}(?: {1,40}[-=]{1,200}){1,200} {0,200}$/m;

function cutAt(starts: readonly number[], line: string): string[] | undefined {
  const cutsAWord = starts.some((start) => start > 0 && /^\S\S$/.test(line.slice(start - 1, start + 1)));
  return cutsAWord ? undefined : starts.map((start, at) => line.slice(start, starts[at + 1]));
}

/** Reads a printed report, whose columns are lined up with spaces. */
export function alignedTable(text: string, fileName: string): Table {
  const collector = new RowCollector(fileName);
  const rule = RULE.exec(text.slice(0, 100_000))?.[0];
  const starts = rule && [...rule.matchAll(/[-=]+/g)].map(({ index }, at) => (at === 0 ? 0 : index));
  const gap = /\S {2,}\S/.test(text.slice(0, 10_000)) ? / {2,}|\t/ : / |\t/;
  const lines = Array.from(linesOf(text.slice(0, 10_000)), ([, line]) => line.trim().split(gap, 200).length);
  const width = lines.toSorted((a, b) => a - b)[lines.length >> 1];
  for (const [number, line] of linesOf(text)) {
    const cut = starts ? cutAt(starts, line) : undefined;
    const cells = cut ?? line.trim().split(gap, LIST_LIMITS.columns + 1);
    // With nothing to show where a cell is empty, the cells after it would slide into the wrong columns.
    const linesUp = starts ? cut !== undefined : cells.length === width;
    const fault = linesUp ? undefined : 'does not line up with the other rows. Save the list as CSV';
    collector.add(number, cells.map(cleanText), fault);
  }
  return { rows: collector.take(), separator: ' ' };
}
