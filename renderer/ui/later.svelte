<script lang="ts">
  import type { Snippet } from 'svelte';
  import { inTurn } from './in-turn.js';

  /** While `waits`, its content comes in a frame of its own, so that much of it does not hold up the window. */
  const { waits, children }: { waits: boolean; children: Snippet } = $props();

  let isDue = $state(false);
  $effect(() => inTurn(() => (isDue = true)));
</script>

{#if isDue || !waits}{@render children()}{/if}
