<script lang="ts">
  import { hasPlan } from '../../core/shop/workspace/workspace.js';
  import { app } from '../state/app.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import CurrentPlan from './current-plan.svelte';
  import FirstSteps from './first-steps.svelte';
  import Review from './review/review.svelte';
  import RunBanner from './run-banner.svelte';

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
