<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Command } from './command.js';

  const { commands }: { commands: readonly Command[] } = $props();
</script>

{#each commands as { label, icon: Icon, run } (label)}
  <DropdownMenu.Item onSelect={run}>
    {#if Icon}<Icon size={14} color="var(--muted)" />{/if}
    {label}
  </DropdownMenu.Item>
{/each}
