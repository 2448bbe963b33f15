<script lang="ts">
  import { onMount } from 'svelte';
  import { Saving } from '../export/saving.svelte.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf, request } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';

  /** Stands where a screen could not be drawn, so it reads nothing of the workspace. */
  interface Props {
    title: string;
    error: unknown;
    retry?: () => unknown;
  }

  const { title, error, retry = () => request('window:reopen', undefined) }: Props = $props();
  const way = new Saving();
  let logFile = $state('');

  onMount(async () => {
    logFile = await request('window:failed', (error instanceof Error && error.stack) || messageOf(error));
  });

  const undo = (): Promise<unknown> => request('workspace:undo', undefined).then(retry);
</script>

<section class="stack">
  <h1>{title}</h1>
  <Banner tone="bad">{way.failure || messageOf(error)}</Banner>
  <p class="muted">
    All your work is stored.{#if logFile}&nbsp;The details are in {logFile}{/if}
  </p>
  <div class="row">
    <Button kind="primary" onclick={() => way.attempt(async () => retry())}>Try again</Button>
    {#if app.undoState.undo}
      <Button onclick={() => way.attempt(undo)}>Undo: {app.undoState.undo}</Button>
    {/if}
    <Button onclick={() => way.attempt(() => request('window:restore', undefined))}>Restore a backup…</Button>
    <Button onclick={() => request('window:show-log', undefined)}>Show log</Button>
  </div>
</section>

<style>
  section {
    width: min(600px, 90%);
    margin: auto;
    overflow-wrap: anywhere;
  }
  .row {
    flex-wrap: wrap;
  }
</style>
