<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon?: LucideIcon;
    title: string;
    hint?: string;
    /** What to do about it. */
    children?: Snippet;
  }

  const { icon: Icon, title, hint, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<Icon size={22} color="var(--muted)" strokeWidth={1.6} />{/if}
  <strong>{title}</strong>
  {#if hint}<p class="muted">{hint}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    padding: var(--space-3) var(--space-5);
    text-align: center;
  }
  p {
    max-width: 420px;
  }
  .row {
    margin-top: var(--space-2);
  }
</style>
