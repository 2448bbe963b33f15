import type { Lot } from './problem.js';
import type { SequencedBatch } from './sequence.js';
import { violationBy, type BatchViolation } from './violation.js';

const LOTS_NAMED = 8;

/** What is wrong with the `after` of the lot at this place in the list. */
export interface ChainFault {
  readonly at: number;
  readonly remedy: string;
}

function circleWords(ids: readonly string[]): string {
  const named = ids.slice(0, LOTS_NAMED).map((id) => JSON.stringify(id));
  if (ids.length > LOTS_NAMED) named.push(`${ids.length - LOTS_NAMED} more`);
  return `the steps go in a circle, ${[...named, named[0]].join(' after ')}; remove "after" from the first step`;
}

/** Steps must form chains: each follows a known lot, none has two next steps, and there is no circle. */
export function chainFaults(lots: readonly Lot[]): ChainFault[] {
  if (!lots.some((lot) => lot.after)) return [];
  const places = new Map(lots.map(({ id }, at) => [id, at]));
  const previous = lots.map(({ after }) => after && places.get(after.lot));
  const faults: ChainFault[] = [];
  const nextOf = new Map<number, string>();
  lots.forEach(({ id, after }, at) => {
    if (!after) return;
    const before = previous[at];
    if (before === undefined) faults.push({ at, remedy: 'no lot has this id; name one from "lots"' });
    else if (!nextOf.has(before)) nextOf.set(before, id);
    else {
      const other = JSON.stringify(nextOf.get(before));
      faults.push({ at, remedy: `lot ${other} is its next step already; put one of the two after the other` });
    }
  });

  const reachedFrom = new Int32Array(lots.length).fill(-1);
  for (let first = 0; first < lots.length; first++) {
    const path: number[] = [];
    let at: number | undefined = first;
    for (; at !== undefined && reachedFrom[at] === -1; at = previous[at]) {
      reachedFrom[at] = first;
      path.push(at);
    }
    if (at === undefined || reachedFrom[at] !== first) continue;
    faults.push({ at, remedy: circleWords(path.slice(path.indexOf(at)).map((place) => lots[place]!.id)) });
  }
  return faults;
}

/** Rule 8, for steps in different batches. Two in one batch are a fault of its load. */
export function stepViolations(batches: readonly SequencedBatch[]): BatchViolation[] {
  const judged = batches.filter((batch) => !batch.running && batch.members.some((lot) => lot.after));
  if (judged.length === 0) return [];
  const batchOf = new Map(batches.flatMap((batch) => batch.lots.map((id) => [id, batch] as const)));
  return judged.flatMap((batch) =>
    batch.members.flatMap(({ id: lot, after }) => {
      if (!after) return [];
      const before = batchOf.get(after.lot);
      if (!before) return violationBy(batch, { kind: 'step-missing', lot, previous: after.lot });
      const readyAt = before.end + (after.gap ?? 0);
      if (before === batch || batch.start >= readyAt) return [];
      return violationBy(batch, { kind: 'before-step', lot, previous: after.lot, readyAt });
    }),
  );
}
