import { stakeOf, type FloorLot } from '../floor/floor.js';
import type { Prospects } from '../floor/prospects.js';
import { Change } from '../state/change.js';
import { recordOf, type PlanRecord } from '../state/record.js';
import { beats } from '../state/score.js';
import type { Timetable } from '../state/timetable.js';
import { Dispatcher } from './dispatcher.js';
import { insertLots } from './insert.js';

const MOST_DEFERRING_STEPS = 3_000_000;

/** By the last start that is on time. Then lots that must run, and long and large ones, which are the hardest to fit. */
const byUrgency = (a: FloorLot, b: FloorLot): number =>
  stakeOf(a).due - a.duration - (stakeOf(b).due - b.duration) ||
  Number(stakeOf(b).mustRun) - Number(stakeOf(a).mustRun) ||
  b.duration - a.duration ||
  b.size - a.size;

/** From the last batch back, defers every batch that costs more to run than to defer. */
export function deferLossMakers(timetable: Timetable): void {
  const change = new Change(timetable);
  let stepsLeft = MOST_DEFERRING_STEPS;
  for (const batch of timetable.lines.flat().sort((a, b) => b.end - a.end)) {
    const lots = batch.lots.slice(0, batch.count);
    if (batch.pin || lots.some((lot) => lot.mustRun)) continue;
    change.begin();
    change.remove(batch);
    for (const lot of lots) change.leaveOut(lot);
    if (change.evaluate(0) && change.cost < 0) change.commit();
    stepsLeft -= change.steps;
    change.steps = 0;
    if (stepsLeft < 0) break;
  }
  change.begin();
}

/**
 * Plans the open lots around what the timetable holds, as a supervisor does by hand. Lots that may be deferred can
 * crowd out those that must run, so it also tries these first, and keeps the better plan.
 */
export function dispatch(timetable: Timetable, { open, hopeless }: Prospects): void {
  const fixed = timetable.layout();
  const lots = open.filter((lot) => timetable.isLeftOut(lot)).sort(byUrgency);
  const mustRun = lots.filter((lot) => stakeOf(lot).mustRun);
  const optional = lots.filter((lot) => !stakeOf(lot).mustRun);
  const attempt = (urgent: readonly FloorLot[], afterwards: readonly FloorLot[] = []): PlanRecord => {
    timetable.load(fixed);
    new Dispatcher(timetable, urgent).run();
    deferLossMakers(timetable);
    insertLots(timetable, [...mustRun.filter((lot) => timetable.isLeftOut(lot)), ...afterwards]);
    return recordOf(timetable);
  };
  const plans = [attempt(lots)];
  if (mustRun.length === 0 || optional.length === 0) return;
  plans.push(attempt([...mustRun, ...optional]));
  if (plans.every(({ score }) => score.unplaced > hopeless)) plans.push(attempt(mustRun, optional));
  timetable.load(plans.reduce((best, plan) => (beats(plan.score, best.score) ? plan : best)).layout);
}
