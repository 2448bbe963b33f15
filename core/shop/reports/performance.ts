import { grouped, keyedById } from '../common/rows.js';
import { everyLot, type Books } from '../floor/floor-now.js';
import { arrivalOf, dueAtOf } from '../orders/resolve-lot.js';
import { replayOf } from '../record/replay.js';
import type { Run } from '../record/run.js';
import { HOUR_MS, tickOf, type Instant, type Period } from '../time/instant.js';
import { loadsDue, promiseFor, type Promised } from './promises.js';
import {
  isWithin,
  medianOf,
  overlapMs,
  runsDuring,
  spansOf,
  sumOf,
  unitFor,
  type Span,
  type SpanUnit,
} from './spans.js';

/** All that a report on a period is made from. */
export interface PeriodBooks {
  /** With every lot that was in a run during the period. */
  readonly books: Books;
  /** The revisions in force during the period, by time. */
  readonly promised: readonly Promised[];
  /** Cut to the time that the record covers, so that days before its first load do not count as idle. */
  readonly period: Period;
  readonly now: Instant;
}

/** Shares are from 0 to 1. One that nothing can be said of is absent. */
export interface OvenFigures {
  /** Of all hours, those in which an oven was running. A run that waits to be unloaded is not. */
  readonly use?: number;
  /** Of the slots of running ovens, those with a board. */
  readonly fill?: number;
  readonly loads: number;
}

export interface Figures extends OvenFigures {
  /** The lots whose burn-in ended, and those of them that had a due date. */
  readonly finished: number;
  readonly withDueDate: number;
  readonly onTime?: number;
  /** The median, from arrival to the end of burn-in. */
  readonly cycleHours?: number;
  /** In the ovens, on average. */
  readonly boards: number;
  readonly plannedLoads: number;
  /** Of the loads, those of a released batch within an hour of its time. */
  readonly asPlanned?: number;
  /** The median, over the loads of released batches. Negative when early. */
  readonly delayMinutes?: number;
}

export interface BoardFigures {
  readonly type: string;
  readonly mean: number;
  readonly peak: number;
  readonly stock?: number;
}

export interface Performance {
  readonly period: Period;
  readonly unit: SpanUnit;
  readonly total: Figures;
  readonly spans: readonly (Span & Figures)[];
  readonly ovens: readonly (OvenFigures & { readonly oven: string })[];
  readonly boardTypes: readonly BoardFigures[];
  /** Lots that fell due in the period and are still not done. The share on time does not count them yet. */
  readonly stillOpen: number;
}

const AS_PLANNED_MINUTES = 60;

const share = (part: number, whole: number): number | undefined => (whole > 0 ? part / whole : undefined);

/** A run as the figures see it. */
interface Use {
  readonly run: Run;
  readonly running: Period;
  readonly slots: number;
  readonly stays: readonly (Period & { readonly boards: number; readonly type: string })[];
  readonly delayMinutes?: number;
}

function usesOf({ books, promised, period, now }: PeriodBooks): Use[] {
  const ovens = keyedById(books.plant.ovens);
  return runsDuring(books, period).map((run): Use => {
    const { loadedAt, endedAt, outBy, dueOutAt } = run;
    const outAt = endedAt ?? outBy ?? now;
    const stays = run.lots.map(({ addedAt = loadedAt, takenOutAt = outAt, boards, boardType = '' }) => ({
      ...{ from: addedAt, to: takenOutAt },
      ...{ boards, type: boardType },
    }));
    const promise = promiseFor(promised, run);
    return {
      run,
      running: { from: loadedAt, to: Math.min(outAt, dueOutAt) },
      // An oven that has been removed or made smaller since was at least as large as its load.
      slots: Math.max(ovens.get(run.oven)?.slots ?? 0, peakOf(stays)),
      stays,
      delayMinutes: promise && tickOf(promise.loadAt, loadedAt),
    };
  });
}

function peakOf(stays: Use['stays']): number {
  const steps = stays.flatMap(({ from, to, boards }) =>
    to > from ? [[from, boards] as const, [to, -boards] as const] : [],
  );
  let [boards, peak] = [0, 0];
  for (const [, step] of steps.sort((a, b) => a[0] - b[0] || a[1] - b[1])) peak = Math.max(peak, (boards += step));
  return peak;
}

const boardMs = (stays: Use['stays'], period: Period): number =>
  sumOf(stays, (stay) => stay.boards * overlapMs(stay, period));

const cut = <Part extends Period>(part: Part, { from, to }: Period): Part => ({
  ...part,
  from: Math.max(part.from, from),
  to: Math.min(part.to, to),
});

function ovenFigures(uses: readonly Use[], ovens: number, span: Period): OvenFigures {
  const running = uses.filter((use) => overlapMs(use.running, span) > 0);
  return {
    use: share(
      sumOf(running, (use) => overlapMs(use.running, span)),
      ovens * (span.to - span.from),
    ),
    fill: share(
      sumOf(running, (use) => boardMs(use.stays, cut(use.running, span))),
      sumOf(running, (use) => use.slots * overlapMs(use.running, span)),
    ),
    loads: uses.filter(({ run }) => isWithin(span, run.loadedAt)).length,
  };
}

interface Outcome {
  readonly finishedAt?: Instant;
  readonly dueAt?: Instant;
  readonly arrivedAt?: Instant;
}

/** Of the open lots, and of those that were done in an oven on record. */
function outcomesOf(books: Books): Outcome[] {
  const devices = keyedById(books.plant.devices);
  const { stays } = replayOf(books.record);
  return [...everyLot(books).values()].flatMap((lot): Outcome | [] => {
    const { stage, finishedAt, outAt, goneAt } = lot;
    const dueAt = dueAtOf(lot, devices.get(lot.device ?? ''), books.plant);
    if (stage === 'waiting' || stage === 'running') return goneAt === undefined ? { dueAt } : [];
    if (stage !== 'done' || outAt === undefined) return [];
    // A lot that was first heard of in its oven arrived no one knows when.
    const arrivedAt = arrivalOf(lot) ?? Infinity;
    return { finishedAt, dueAt, ...(arrivedAt <= (stays.get(lot.id)?.[0]?.inAt ?? outAt) && { arrivedAt }) };
  });
}

/** How the floor really did. */
export function performanceOf(given: PeriodBooks): Performance {
  const { books, period, promised } = given;
  const { plant } = books;
  const uses = usesOf(given);
  const outcomes = outcomesOf(books);
  const due = loadsDue(promised);
  const byOven = grouped(uses, ({ run }) => run.oven);
  const ovens = [...new Set([...plant.ovens.map(({ id }) => id), ...byOven.keys()])];

  const figuresOf = (span: Period): Figures => {
    const finished = outcomes.filter(({ finishedAt }) => isWithin(span, finishedAt));
    const dated = finished.filter(({ dueAt }) => dueAt !== undefined);
    const delays = uses.flatMap(({ run, delayMinutes }) => (isWithin(span, run.loadedAt) ? (delayMinutes ?? []) : []));
    const figures = ovenFigures(uses, ovens.length, span);
    const kept = delays.filter((minutes) => Math.abs(minutes) <= AS_PLANNED_MINUTES).length;
    return {
      ...figures,
      finished: finished.length,
      withDueDate: dated.length,
      onTime: share(dated.filter(({ finishedAt, dueAt }) => finishedAt! <= dueAt!).length, dated.length),
      cycleHours: medianOf(
        finished.flatMap(({ finishedAt, arrivedAt }) =>
          arrivedAt === undefined ? [] : (finishedAt! - arrivedAt) / HOUR_MS,
        ),
      ),
      boards:
        share(
          sumOf(uses, ({ stays }) => boardMs(stays, span)),
          span.to - span.from,
        ) ?? 0,
      plannedLoads: due.filter((at) => isWithin(span, at)).length,
      asPlanned: promised.some(({ at }) => at < span.to) ? share(kept, figures.loads) : undefined,
      delayMinutes: medianOf(delays),
    };
  };

  const byType = grouped(
    uses.flatMap(({ stays }) => stays.map((stay) => cut(stay, period))),
    ({ type }) => type,
  );
  const stocks = new Map(plant.boards.map(({ id, count }) => [id, count]));
  return {
    period,
    unit: unitFor(period),
    total: figuresOf(period),
    spans: spansOf(period, plant).map((span) => ({ ...span, ...figuresOf(span) })),
    ovens: ovens.map((oven) => ({ oven, ...ovenFigures(byOven.get(oven) ?? [], 1, period) })),
    boardTypes: [...new Set([...stocks.keys(), ...byType.keys()])].map((type) => {
      const stays = byType.get(type) ?? [];
      return {
        type,
        mean: share(boardMs(stays, period), period.to - period.from) ?? 0,
        peak: peakOf(stays),
        stock: stocks.get(type),
      };
    }),
    stillOpen: outcomes.filter(({ finishedAt, dueAt }) => finishedAt === undefined && isWithin(period, dueAt)).length,
  };
}
