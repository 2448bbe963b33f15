<script lang="ts">
  import App from './app.svelte';
  import Failure from './failure.svelte';

  /** Why the data could not be fetched, if it could not. */
  const { failure }: { failure?: unknown } = $props();
</script>

{#snippet failed(error: unknown)}
  <main><Failure title="Ovenbird could not show your data" {error} /></main>
{/snippet}

{#if failure === undefined}
  <svelte:boundary {failed}><App /></svelte:boundary>
{:else}
  {@render failed(failure)}
{/if}

<style>
  main {
    display: flex;
    flex: 1;
  }
</style>
