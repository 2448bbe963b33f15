<script lang="ts" generics="Report">
  import { untrack, type Snippet } from 'svelte';
  import type { Period } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import { historyView } from './history-view.svelte.js';

  /** Has a report worked out for the chosen period, and again whenever the data changes. */
  const { load, children }: { load: (period: Period) => Promise<Report>; children: Snippet<[Report]> } = $props();

  let shown = $state.raw<{ period: Period; report?: Report; failure?: string }>();
  let isAsking = $state(false);
  let askedFor: readonly unknown[] = [];

  // One question at a time, so that quick changes of period do not queue up years of work.
  $effect(() => {
    const wanted = [historyView.period, app.version] as const;
    if (isAsking || wanted.every((part, at) => part === askedFor[at])) return;
    const [period] = (askedFor = wanted);
    isAsking = true;
    untrack(() => load(period))
      .then(
        (report) => (shown = { period, report }),
        (error) => (shown = { period, failure: messageOf(error) }),
      )
      .finally(() => (isAsking = false));
  });
</script>

{#if shown?.period !== historyView.period}
  <p class="muted" role="status">Going through the record…</p>
{:else if shown.report === undefined}
  <Banner tone="bad">{shown.failure}</Banner>
{:else}
  {@render children(shown.report)}
{/if}

<style>
  p {
    margin: auto;
  }
</style>
