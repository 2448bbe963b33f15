<script lang="ts">
  import { untrack } from 'svelte';
  import type { ExportSettings } from '../../core/exchange/export/settings.js';
  import { request } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import ExportOptions from './export-options.svelte';
  import { handOff } from './hand-off.svelte.js';
  import OutboxStatus from './outbox-status.svelte';
  import { Saving } from './saving.svelte.js';

  const { remembered, onclose }: { remembered: ExportSettings; onclose: () => void } = $props();
  const saving = new Saving();
  const folders = $derived(handOff.state);
  let settings = $state.raw(untrack(() => remembered));

  function change(next: ExportSettings): void {
    settings = next;
    void request('hand-off:format', next);
  }
</script>

{#snippet folder(which: 'inbox' | 'outbox', title: string, purpose: string)}
  <section>
    <h3>{title}</h3>
    <p class="muted">{purpose}</p>
    <div class="row">
      <p class={['path grow clip', { muted: !folders[which] }]} title={folders[which]}>
        {folders[which] ?? 'Not used'}
      </p>
      <Button aria-label="Choose the {which}" onclick={() => saving.attempt(() => request('hand-off:choose', which))}>
        Choose…
      </Button>
      {#if folders[which]}
        <Button
          aria-label="Stop using the {which}"
          onclick={() => saving.attempt(() => request('hand-off:clear', which))}
        >
          Stop using
        </Button>
      {/if}
    </div>
  </section>
{/snippet}

<Dialog
  title="Hand-off folders"
  description="Folders that Ovenbird shares with other systems. Both are optional."
  widthPx={620}
  {onclose}
>
  {@render folder(
    'inbox',
    'Inbox',
    'A lot list that lands here is offered for import once it is fully written. No file is changed.',
  )}
  {#if folders.isInboxUnreachable}
    <Banner tone="warn">The inbox cannot be reached. Check the drive or network share. Ovenbird keeps trying.</Banner>
  {:else if folders.arriving}
    <Banner tone="neutral">
      {folders.arriving} will be offered once it has stopped changing and no other program has it open.
    </Banner>
  {/if}
  {@render folder(
    'outbox',
    'Outbox',
    'Each released plan is written here, as one whole file named for its revision. No plan is replaced.',
  )}
  {#if folders.outbox}
    <ExportOptions bind:settings={() => settings, change} />
    <section>
      <label class="row">
        <input
          type="checkbox"
          checked={folders.statusPage !== undefined}
          onchange={({ currentTarget }) => saving.attempt(() => request('hand-off:status-page', currentTarget.checked))}
        />
        Keep a status page there, for a wall screen or a phone
      </label>
      {#if folders.statusPage}<p class="muted small clip" title={folders.statusPage.file}>
          {folders.statusPage.file}
        </p>{/if}
    </section>
    {#if folders.statusPage?.failure}
      <Banner tone="warn">
        The status page is not up to date, and is tried again each minute. {folders.statusPage.failure}
      </Banner>
    {/if}
  {/if}
  {#if folders.delivery}<OutboxStatus revision={folders.delivery.revision} />{/if}
  {#if saving.failure}<Banner tone="bad">{saving.failure}</Banner>{/if}
  {#snippet footer()}<Button kind="primary" onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    margin-top: var(--space-1);
  }
  .path {
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
    line-height: var(--control);
  }
</style>
