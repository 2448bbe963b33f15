<script lang="ts">
  import { Square } from '../ui/icons.js';
  import { planning } from '../state/planning.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';

  const { failure, proposals, request } = $derived(planning.state);
</script>

{#if planning.running}
  <Banner>
    <strong>Planning…</strong>
    {#if request?.purpose === 'what-if'}
      Both with the change and without it, so that they compare fairly.
    {:else}
      {proposals.length > 0 ? 'This is the best plan so far. Stop keeps it.' : 'Looking for a first plan.'}
    {/if}
    {#snippet actions()}
      <progress aria-label="Planning" value={planning.fraction}></progress>
      <Button small icon={Square} onclick={() => planning.stop()}>Stop</Button>
    {/snippet}
  </Banner>
{:else if failure}
  <Banner tone="bad">
    {failure}
    {#snippet actions()}
      {#if proposals.length === 0}<Button small onclick={() => planning.discard()}>Dismiss</Button>{/if}
    {/snippet}
  </Banner>
{/if}

<style>
  progress {
    width: 220px;
    accent-color: var(--info);
  }
</style>
