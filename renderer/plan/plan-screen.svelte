<script lang="ts">
  import { hasPlan } from '../../core/shop/planning/shop-plan.js';
  import { withPlan } from '../../core/shop/planning/batch-ids.js';
  import { app } from '../state/app.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import Later from '../ui/later.svelte';
  import CurrentPlan from './current-plan.svelte';
  import FirstSteps from './first-steps.svelte';
  import { MANY_LOTS } from './plan-view.svelte.js';
  import Review from './review/review.svelte';
  import RunBanner from './run-banner.svelte';

  const { shop } = $derived(app);
  const { proposals, isFirst } = $derived(planning.state);
  /** A large proposal takes a frame just to unpack. */
  const waits = $derived(shop.lots.length > MANY_LOTS);
  /** With no plan to compare it with, the best so far is shown as the plan. */
  const shown = $derived(hasPlan(shop) ? shop : proposals[0] && withPlan(shop, proposals[0].draft));
</script>

{#if hasPlan(shop) && proposals.length > 0 && !isFirst}
  <Later {waits}><Review {shop} /></Later>
{:else if shown}
  <Later waits={waits && !hasPlan(shop)}><CurrentPlan shop={shown} /></Later>
{:else}
  <RunBanner />
  <FirstSteps />
{/if}
