<script lang="ts">
  import { Inbox, X } from '../ui/icons.js';
  import { handOff } from '../export/hand-off.svelte.js';
  import { app } from '../state/app.svelte.js';
  import { request } from '../state/bridge.js';
  import Button from '../ui/button.svelte';
  import { importing } from './importing.svelte.js';

  const { offer } = $derived(handOff.state);
</script>

<aside aria-live="polite" aria-label="Inbox">
  {#if offer}
    <div class="floating row">
      <Inbox size={18} color="var(--accent)" />
      <p class="grow">
        <strong class="clip">{offer.name}</strong>
        <span class="muted small">In the inbox, written {app.format.dayTime(offer.modifiedAt)}</span>
      </p>
      <Button kind="primary" onclick={importing.fromInbox}>Review and import</Button>
      <Button kind="quiet" icon={X} label="Dismiss this list" onclick={() => request('hand-off:dismiss', undefined)} />
    </div>
  {/if}
</aside>

<style>
  div {
    position: fixed;
    z-index: 15;
    bottom: var(--space-5);
    left: var(--space-5);
    gap: var(--space-3);
    max-width: 520px;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  }
  strong {
    display: block;
  }
</style>
