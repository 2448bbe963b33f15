<script lang="ts">
  import { releasedAs, hasPlan } from '../../core/shop/planning/shop-plan.js';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';

  const isDraft = $derived(hasPlan(app.shop) && releasedAs(app.shop) === undefined);
</script>

{#if app.staleCauses.length > 0}
  <Banner tone="warn">
    This plan is out of date: its data has changed since it was made. Plan again before it goes to the floor.
  </Banner>
{:else if isDraft}
  <Banner tone="neutral">This plan is a draft. Releasing it gives it a revision number.</Banner>
{/if}
