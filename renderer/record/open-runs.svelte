<script lang="ts">
  import { ChevronDown } from '../ui/icons.js';
  import { someOf } from '../../core/shop/common/format.js';
  import { idsOf } from '../../core/shop/common/rows.js';
  import { lotsLeftIn } from '../../core/shop/record/run.js';
  import { app } from '../state/app.svelte.js';
  import Button from '../ui/button.svelte';
  import Menu from '../ui/menu.svelte';
  import Panel from '../ui/panel.svelte';
  import VirtualList from '../ui/virtual-list.svelte';
  import { markUnloaded, runCommands } from './run-commands.js';

  const ROW_PX = 34;
  const runs = $derived(app.shop.runs.filter(({ state }) => state === 'running'));
</script>

<!-- What is in the ovens, for a floor that has no plan to show it on. -->
{#if runs.length > 0}
  <Panel title="In the ovens" style="flex: none; height: {40 + ROW_PX * Math.min(6, runs.length)}px">
    <VirtualList label="Runs" items={runs} heightPx={ROW_PX}>
      {#snippet children(run)}
        <strong>{run.id} in {run.oven}</strong>
        <span>{run.recipe}</span>
        <span class="muted clip grow">{someOf(idsOf(lotsLeftIn(run)), 8)}</span>
        <time>Due out {app.format.dayTime(run.dueOutAt)}</time>
        <Button small aria-label="Mark unloaded: {run.id} in {run.oven}" onclick={() => markUnloaded(run)}>
          Mark unloaded
        </Button>
        <Menu small icon={ChevronDown} label="More for {run.id}" commands={runCommands(run).slice(1)} />
      {/snippet}
    </VirtualList>
  </Panel>
{/if}
