import type { ShopLot } from '../../core/shop/floor/lot.js';
import { lotResolver } from '../../core/shop/orders/resolve-lot.js';
import StepsDialog from '../plant/steps-dialog.svelte';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';

/** Starts from what applies now, whether that is the lot's own or its device's. */
export function editSteps(lot: ShopLot): Promise<void> {
  const resolve = lotResolver(app.plant);
  const jobs = lot.jobs ?? [lot];
  const numberOf = ({ step }: ShopLot): number => step?.number ?? 1;
  const steps = jobs.map((job) => {
    const resolution = resolve(job);
    const { needMinutes: minutes, recipe } = resolution.ok ? resolution.lot : job;
    const gapMinutes = job.step?.gapMinutes || undefined;
    return { number: numberOf(job), recipe: recipe || undefined, minutes, maxMinutes: job.maxMinutes, gapMinutes };
  });
  return dialogs.open(StepsDialog, {
    title: `Steps of lot ${lot.id}`,
    steps,
    begun: jobs.filter(({ stays, finishedAt }) => stays ?? finishedAt).map(numberOf),
    onsave: (changed) => app.actAndTell({ type: 'edit-lots', ids: [lot.id], change: { steps: changed } }),
  });
}
