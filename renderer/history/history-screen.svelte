<script lang="ts">
  import { History } from '../ui/icons.js';
  import type { RevisionSummary } from '../../core/shop/release/release.js';
  import { app } from '../state/app.svelte.js';
  import { request } from '../state/bridge.js';
  import Empty from '../ui/empty.svelte';
  import RevisionList from './revision-list.svelte';
  import RevisionPage from './revision-page.svelte';

  let revisions = $state.raw<readonly RevisionSummary[]>();
  let opened = $state<{ number: number; against?: number }>();
  const latest = $derived(app.workspace.release?.revision);

  $effect(() => {
    void latest;
    void request('revision:list', undefined).then((list) => (revisions = list));
  });
</script>

{#if revisions && opened}
  <RevisionPage {revisions} number={opened.number} bind:against={opened.against} onback={() => (opened = undefined)} />
{:else}
  <h1>History</h1>
  {#if revisions?.length === 0}
    <Empty
      icon={History}
      title="Nothing released yet"
      hint="Each plan that you release is kept here as a numbered revision, with its inputs, so that you can look back and compare."
    />
  {:else if revisions}
    <RevisionList {revisions} onopen={(number, against) => (opened = { number, against })} />
  {/if}
{/if}

<style>
  h1 {
    margin-left: var(--space-1);
    line-height: var(--control);
  }
</style>
