import type { Result } from './measure.js';

/** One case's results, by the label of the entrant. */
export interface Row {
  name: string;
  /** The case's best known cost, or without one the lowest of this run. */
  best: number;
  results: Record<string, Result>;
}

const COLUMNS = [30, 16, 14, 10, 14, 11, 9, 7];

const line = (cells: string[]): string =>
  cells.map((cell, at) => (at < 2 ? cell.padEnd(COLUMNS[at]) : cell.padStart(COLUMNS[at]))).join(' ');

const amount = (value?: number): string => (value === undefined ? '-' : String(Number(value.toPrecision(9))));
const percent = (share: number): string => (Number.isNaN(share) ? '-' : `${(100 * share).toFixed(2)}%`);
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

const median = (values: number[]): number => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

const gap = ({ cost }: Result, best: number): number => (cost - best) / Math.max(1, best);
const provenGap = ({ cost, lowerBound }: Result): number => Math.max(0, cost - lowerBound) / Math.max(1e-9, cost);

export const heading = (set: string): string =>
  line([set, 'contender', 'cost', 'over best', 'bound', 'proven gap', 'seconds', 'MB']);

export function describeRow({ name, best, results }: Row): string {
  return Object.entries(results)
    .map(([label, result], at) => {
      const cells = [amount(result.cost), percent(gap(result, best)), amount(result.lowerBound)];
      const usage = [result.seconds?.toFixed(2) ?? '-', result.megabytes?.toFixed(0) ?? '-'];
      const note = result.failure ?? (result.unplaced ? `${result.unplaced} unplaced` : '');
      return `${line([at === 0 ? name : '', label, ...cells, percent(provenGap(result)), ...usage])}  ${note}`.trimEnd();
    })
    .join('\n');
}

/** Means for each entrant, and how the first one compares with each of the others, case by case. */
export function summarise(rows: Row[]): string {
  const labels = [...new Set(rows.flatMap(({ results }) => Object.keys(results)))];
  const costIn = (row: Row, label: string): number => row.results[label]?.cost ?? Infinity;
  return labels
    .map((label) => {
      const entered = rows.filter(({ results }) => label in results);
      const planned = entered.filter((row) => costIn(row, label) < Infinity);
      const gaps = planned.map(({ results, best }) => gap(results[label], best));
      const provenGaps = planned.map(({ results }) => provenGap(results[label])).filter((share) => share >= 0);
      const matched = entered.filter((row) => row.results[labels[0]]?.cost <= costIn(row, label) * (1 + 1e-9));
      return [
        `${label}: a plan in ${planned.length} of ${entered.length}`,
        `mean ${percent(mean(gaps))} over the best, median ${percent(median(gaps))}, worst ${percent(Math.max(...gaps))}`,
        `${gaps.filter((share) => share < 1e-9).length} at or below it, ${gaps.filter((share) => share < -1e-9).length} below`,
        `mean proven gap ${percent(mean(provenGaps))}, ${provenGaps.filter((share) => share < 1e-9).length} proven`,
        ...(label === labels[0] ? [] : [`${labels[0]} is as good or better in ${matched.length}`]),
      ].join('; ');
    })
    .join('\n');
}
