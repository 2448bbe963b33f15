<script lang="ts">
  import { hasPlan } from '../../core/shop/planning/shop-plan.js';
  import { withPlan } from '../../core/shop/planning/batch-ids.js';
  import { app } from '../state/app.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import CurrentPlan from './current-plan.svelte';
  import FirstSteps from './first-steps.svelte';
  import Review from './review/review.svelte';
  import RunBanner from './run-banner.svelte';

  const { shop } = $derived(app);
  const { proposals } = $derived(planning.state);
  /** With no plan to compare it with, the best so far is shown as the plan. */
  const shown = $derived(hasPlan(shop) ? shop : proposals[0] && withPlan(shop, proposals[0].draft));
</script>

{#if hasPlan(shop) && proposals.length > 0}
  <Review {shop} />
{:else if shown}
  <CurrentPlan shop={shown} />
{:else}
  <RunBanner />
  <FirstSteps />
{/if}
