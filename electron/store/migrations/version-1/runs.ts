import { keyedById } from '../../../../core/shop/common/rows.js';
import type { Run } from '../../../../core/shop/record/run.js';
import { tickOf } from '../../../../core/shop/time/instant.js';
import type { OldRun, OldWorkspace } from './tables.js';

export const burnInOf = ({ lots }: Pick<OldRun, 'lots'>): number =>
  lots.reduce((longest, { minutes }) => Math.max(longest, minutes), 0);

/** By their old ids, in the order of loading. A run's name becomes its id, with a number where it was not the first. */
export function runsOf({ plant, runs }: OldWorkspace): Map<string, Run> {
  const ovens = keyedById(plant.ovens);
  const uses = new Map<string, number>();
  const inOrder = runs.toSorted((a, b) => a.loadedAt - b.loadedAt || Number(a.id) - Number(b.id));
  return new Map(
    inOrder.map(({ id, name, ...run }) => {
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      const { handlingMinutes = 0, rampMinutes = 0 } = ovens.get(run.oven) ?? {};
      // An extension replaced the end from which the ramp and handling of the time could be told.
      const spare = Math.max(0, tickOf(run.loadedAt, run.dueOutAt) - burnInOf(run));
      const overheadMinutes = run.extendedBy === undefined ? spare : Math.min(spare, handlingMinutes + rampMinutes);
      return [id, { ...run, id: use > 1 ? `${name} (${use})` : name, overheadMinutes }];
    }),
  );
}
