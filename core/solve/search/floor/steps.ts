import type { ProblemIndex } from '../../../model/problem-index.js';
import { isRunning } from '../../../model/problem.js';
import type { FloorLot, Stake } from './floor.js';

type Unlinked = { -readonly [Field in keyof FloorLot]: FloorLot[Field] };

/** The lot and the steps after it, in order. */
export function stepsFrom(first: FloorLot): FloorLot[] {
  const steps: FloorLot[] = [];
  for (let lot: FloorLot | undefined = first; lot; lot = lot.next) steps.push(lot);
  return steps;
}

/** The same lots, each after its earlier steps, and otherwise in the same order. */
export function inStepOrder(lots: readonly FloorLot[]): readonly FloorLot[] {
  if (!lots.some((lot) => lot.previous)) return lots;
  const waiting = new Set(lots);
  return lots.flatMap((last) => {
    const steps: FloorLot[] = [];
    for (let lot: FloorLot | undefined = last; lot && waiting.delete(lot); lot = lot.previous) steps.push(lot);
    return steps.reverse();
  });
}

/** `lead` is the least time from the end of the one to the end of the later. */
function together(own: Stake, later: Stake, lead: number): Stake {
  const mustRun = own.mustRun || later.mustRun;
  return {
    due: Math.min(own.due, later.due - lead),
    lateFee: own.lateFee + later.lateFee,
    lateRate: own.lateRate + later.lateRate,
    waitRate: own.waitRate + later.waitRate,
    waitsFrom: own.waitsFrom,
    mustRun,
    deferCost: mustRun ? 0 : own.deferCost + later.deferCost,
  };
}

/** Rule 8: links the lots that are free, and turns pinned steps into releases and deadlines for the others. */
export function linkSteps(index: ProblemIndex, lots: ReadonlyMap<string, Unlinked>): void {
  for (const { id, after } of index.problem.lots) {
    if (!after) continue;
    const { gap = 0 } = after;
    const [previous, lot] = [lots.get(after.lot)!, lots.get(id)!];
    const [previousPin, pin] = [index.pinHolding(after.lot), index.pinHolding(id)];
    if (pin) {
      if (!previousPin && !isRunning(pin)) previous.deadline = pin.start - gap;
    } else if (previousPin) lot.release = Math.max(lot.release, index.endOf(previousPin) + gap);
    else {
      previous.next = lot;
      lot.previous = previous;
      lot.gap = gap;
    }
  }

  const leastOverhead = index.problem.ovens.reduce((least, { overhead = 0 }) => Math.min(least, overhead), Infinity);
  for (const first of lots.values()) {
    if (first.previous || (!first.next && first.deadline === Infinity)) continue;
    const steps: Unlinked[] = stepsFrom(first);
    for (const lot of steps) {
      const { previous } = lot;
      if (previous) lot.release = Math.max(lot.release, previous.release + leastOverhead + previous.duration + lot.gap);
    }
    for (const lot of steps.reverse()) {
      const { next } = lot;
      const lead = next ? next.gap + leastOverhead + next.duration : 0;
      if (next) lot.deadline = next.deadline - lead;
      if (lot.deadline < Infinity) Object.assign(lot, { mustRun: true, deferCost: 0 });
      if (next) lot.chain = together(lot, next.chain ?? next, lead);
    }
  }
}
