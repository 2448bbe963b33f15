import { ProblemIndex } from '../../model/problem-index.js';
import { duration, lotsNamed } from '../common/format.js';
import { idsOf, keyedById } from '../common/rows.js';
import type { FloorNow } from '../floor/floor-now.js';
import { outAtOf } from '../record/run.js';
import { tickOf } from '../time/instant.js';
import { namedBatches, runsOfPlan } from './runs-of-plan.js';
import type { ShopPlan, Stake } from './shop-plan.js';

/** A floor is always some minutes off its plan. Two hours of an oven's time are worth a new one. */
const WORTH_MINUTES = 120;

/** What the floor's departures from the stored plan have come to cost, where that is more than a few minutes. */
export function stakesOf(floor: FloorNow, stored: ShopPlan, live: ShopPlan): Stake[] {
  if (live === stored) return [];
  const { startAt, problem } = live.basis;
  const { lots } = ProblemIndex.of(problem);
  const planned = keyedById(namedBatches({ plan: stored }));
  const loaded = new Set(idsOf(floor.runs));
  const late: string[] = [];
  const waitingOvens = new Set<string>();
  let furthest: Stake & { kind: 'slid' } = { kind: 'slid', batch: '', minutes: 0 };
  for (const batch of namedBatches({ plan: live })) {
    if (loaded.has(batch.id)) continue;
    waitingOvens.add(batch.oven);
    const was = planned.get(batch.id) ?? batch;
    const minutes = batch.start - was.start;
    if (minutes > furthest.minutes) furthest = { kind: 'slid', batch: batch.id, minutes };
    const isDueBetween = (due = Infinity): boolean => was.end <= due && due < batch.end;
    late.push(...batch.lots.filter((id) => isDueBetween(lots.get(id)!.due)));
  }
  const lastRuns = new Map(runsOfPlan(floor, live.basis).map((run) => [run.oven, run]));
  const early = [...lastRuns].flatMap(([oven, run]): Stake | [] => {
    const minutes = (planned.get(run.from ?? run.id)?.end ?? -Infinity) - tickOf(startAt, outAtOf(run));
    return minutes >= WORTH_MINUTES && waitingOvens.has(oven) ? { kind: 'free-early', oven, minutes } : [];
  });
  return [
    ...(late.length > 0 ? [{ kind: 'now-late', lots: late } as const] : []),
    ...(furthest.minutes >= WORTH_MINUTES ? [furthest] : []),
    ...early,
  ];
}

export function describeStake(stake: Stake): string {
  switch (stake.kind) {
    case 'now-late':
      return `${lotsNamed(stake.lots)} will now finish late`;
    case 'slid':
      return `${stake.batch} has slid by ${duration(stake.minutes)}`;
    case 'free-early':
      return `${stake.oven} is free ${duration(stake.minutes)} sooner than planned`;
  }
}
