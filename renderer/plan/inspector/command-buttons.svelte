<script lang="ts">
  import Button from '../../ui/button.svelte';
  import type { Command } from '../../ui/command.js';

  const { commands }: { commands: readonly Command[] } = $props();
</script>

{#if commands.length > 0}
  <div>
    <!-- By position, so that a button that changes its label keeps the focus. -->
    {#each commands as { label, icon, run }, at (at)}<Button small {icon} onclick={run}>{label}</Button>{/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
