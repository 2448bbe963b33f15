<script lang="ts">
  import { CircleAlert, X } from '../ui/icons.js';
  import { notices } from '../state/notices.svelte.js';
  import Button from '../ui/button.svelte';

  const notice = $derived(notices.current);
</script>

<aside aria-live="polite" aria-label="Messages">
  {#if notice}
    <div class="floating row" role={notice.tone === 'error' ? 'alert' : undefined}>
      {#if notice.tone === 'error'}<CircleAlert size={15} color="var(--bad)" />{/if}
      <p>{notice.message}</p>
      {#if notice.action}<Button small onclick={notice.action.run}>{notice.action.label}</Button>{/if}
      <Button small kind="quiet" icon={X} label="Dismiss" onclick={() => notices.close()} />
    </div>
  {/if}
</aside>

<style>
  div {
    position: fixed;
    z-index: 40;
    right: var(--space-5);
    bottom: var(--space-5);
    max-width: 520px;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  }
  p {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
