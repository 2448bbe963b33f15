import { releaseOf, type Lot, type Problem } from '../../model/problem.js';
import type { Outlook } from './outlook.js';

const FEWEST_ARRIVALS = 30;
const FEWEST_DAYS = 5;
/** Older arrivals say little of today's mix. */
export const MOST_DAYS = 56;
/** A list's oldest arrivals are the stragglers among many that it no longer shows. This share is left out. */
const STRAGGLERS = 0.03;
/** Beyond the notice, lists are taken to show this share of what will come. */
const SHOWN_EARLY = 0.15;
/** A weekday is quiet if, over two weeks or more, it has less than this share of a mean day's arrivals. */
const QUIET_SHARE = 0.35;

/** What past arrivals say of those to come. */
export interface History {
  /** First steps in order of arrival, and then their later steps. Their ticks count from the start of `days`. */
  readonly lots: readonly Lot[];
  /** The whole days before tick 0 that they cover. */
  readonly days: number;
  /** The problem holds about all the lots that arrive up to this tick. */
  readonly knownUntil: number;
  /** By day modulo 7, where day 0 begins at tick 0. */
  readonly isQuiet: readonly boolean[];
}

export const weekdayOf = (day: number): number => ((day % 7) + 7) % 7;

/** The likeliest tick at which the listed arrivals thin out, for `rate` arrivals a tick. */
function noticeOf(releases: readonly number[], rate: number): number {
  let best = { tick: 0, evidence: 0 };
  releases.forEach((release, before) => {
    const evidence = (before + 1) * -Math.log(SHOWN_EARLY) - (1 - SHOWN_EARLY) * rate * release;
    if (evidence > best.evidence) best = { tick: release + Math.round(0.5 / rate), evidence };
  });
  return best.tick;
}

function quietWeekdays(ticks: readonly number[], days: number, dayTicks: number): boolean[] {
  const tallies = Array.from({ length: 7 }, () => ({ days: 0, arrivals: 0 }));
  for (let day = -days; day < 0; day++) tallies[weekdayOf(day)]!.days++;
  for (const tick of ticks) tallies[weekdayOf(Math.floor(tick / dayTicks))]!.arrivals++;
  return tallies.map((tally) => tally.days > 1 && tally.arrivals / tally.days < (QUIET_SHARE * ticks.length) / days);
}

function withLaterSteps(firsts: readonly Lot[], arrivals: readonly Lot[]): Lot[] {
  const nextOf = new Map(arrivals.flatMap((lot) => (lot.after ? [[lot.after.lot, lot] as const] : [])));
  const lots = [...firsts];
  for (const lot of lots) {
    const next = nextOf.get(lot.id);
    if (nextOf.delete(lot.id)) lots.push(next!);
  }
  return lots;
}

/** The same lot, arriving and due so many ticks later. */
export const delayed = (lot: Lot, ticks: number): Lot => ({
  ...lot,
  release: releaseOf(lot) + ticks,
  ...(lot.due !== undefined && { due: lot.due + ticks }),
});

/** None if there is too little history, or if arrivals seem to have stopped. */
export function historyOf({ arrivals, dayTicks }: Outlook, problem: Problem): History | undefined {
  const since = (lots: readonly Lot[], days: number): Lot[] => lots.filter((lot) => releaseOf(lot) >= -days * dayTicks);
  const past = arrivals.filter((lot) => !lot.after && releaseOf(lot) < 0).sort((a, b) => releaseOf(a) - releaseOf(b));
  const recent = since(past, MOST_DAYS);
  if (recent.length < FEWEST_ARRIVALS) return undefined;
  // So is their day, which on a new floor holds the whole first list.
  const days = Math.ceil(-releaseOf(recent[Math.floor(STRAGGLERS * recent.length)]!) / dayTicks) - 1;
  if (days < FEWEST_DAYS) return undefined;

  const firsts = since(recent, days);
  const ticks = firsts.map(releaseOf);
  const coming = problem.lots.flatMap((lot) => (!lot.after && releaseOf(lot) > 0 ? releaseOf(lot) : []));
  const longestLull = ticks.reduce((most, tick, at) => Math.max(most, tick - (ticks[at - 1] ?? tick)), 0);
  if (coming.length === 0 && -ticks.at(-1)! > longestLull) return undefined;
  coming.sort((a, b) => a - b);
  return {
    lots: withLaterSteps(firsts, arrivals).map((lot) => delayed(lot, days * dayTicks)),
    days,
    knownUntil: noticeOf(coming, ticks.length / (days * dayTicks)),
    isQuiet: quietWeekdays(ticks, days, dayTicks),
  };
}
