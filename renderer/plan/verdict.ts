import { type Override, tryOverride } from '../../core/shop/planning/advice/overrides.js';
import { counted } from '../../core/shop/common/format.js';
import { instantOf, type Period } from '../../core/shop/time/instant.js';
import type { PlanView } from './plan-view.svelte.js';

/** What an override would do, or the rule that it breaks, in words. */
export type Verdict = { readonly override: Override; readonly text: string } & (
  { readonly legal: true; readonly price: string; readonly placed?: Period } | { readonly legal: false }
);

export function judge(view: PlanView, override: Override): Verdict {
  const { startAt } = view.sheet;
  const trial = tryOverride(view.floor, startAt, override);
  if (!trial.ok) return { override, legal: false, text: view.words.refusal(trial.refusal) };
  const price = view.format.moneyChange(trial.costChange);
  const placed = trial.placed && {
    from: instantOf(startAt, trial.placed.start),
    to: instantOf(startAt, trial.placed.end),
  };
  const where = placed ? `Loads ${view.format.dayTime(placed.from)} in ${trial.placed!.oven}` : 'Deferred';
  const pushed = trial.pushed > 0 ? `, and delays ${counted(trial.pushed, 'batch', 'batches')}` : '';
  return { override, legal: true, price, placed, text: `${where}${pushed}. Cost ${price}.` };
}
