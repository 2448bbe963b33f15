<script lang="ts">
  import { hasPlan } from '../../core/shop/workspace.js';
  import { app } from '../state/app.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import CurrentPlan from './CurrentPlan.svelte';
  import FirstSteps from './FirstSteps.svelte';
  import Review from './review/Review.svelte';
  import RunBanner from './RunBanner.svelte';

  const { workspace } = $derived(app);
  const { proposals } = $derived(planning.state);
  /** With no plan to compare it with, the best so far is shown as the plan. */
  const shown = $derived(hasPlan(workspace) ? workspace : proposals[0] && { ...workspace, plan: proposals[0].draft });
</script>

{#if hasPlan(workspace) && proposals.length > 0}
  <Review {workspace} />
{:else if shown}
  <CurrentPlan workspace={shown} />
{:else}
  <RunBanner />
  <FirstSteps />
{/if}
