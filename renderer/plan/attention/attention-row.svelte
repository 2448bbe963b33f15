<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Button from '../../ui/button.svelte';
  import type { Command } from '../../ui/command.js';

  interface Props extends Pick<HTMLButtonAttributes, 'onclick' | 'onpointerdown'> {
    subject: string;
    reason: string;
    command?: Command;
    children: Snippet;
  }

  const { subject, reason, command, children, ...rest }: Props = $props();
</script>

<button class="grow" {...rest}>
  <span class="row">{@render children()}</span>
  <span class="muted small clip reason" title={reason}>{reason}</span>
</button>
{#if command}<Button small aria-label="{command.label} {subject}" onclick={command.run}>{command.label}</Button>{/if}

<style>
  button {
    height: 100%;
    overflow: hidden;
    touch-action: none;
  }
  .row {
    gap: 6px;
  }
  .reason {
    display: block;
    min-height: 1lh;
  }
</style>
