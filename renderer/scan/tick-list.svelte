<script lang="ts">
  import { Flame } from '../ui/icons.js';
  import type { SvelteSet } from 'svelte/reactivity';
  import { counted } from '../../core/shop/common/format.js';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import { app } from '../state/app.svelte.js';
  import Badge from '../ui/badge.svelte';

  /** A label that will not read is ticked by hand. */
  const { members, ticked }: { members: readonly { id: string; boards: number }[]; ticked: SvelteSet<string> } =
    $props();
  const lots = $derived(everyLot(app.workspace));
</script>

<ul aria-label="Lots to scan">
  {#each members as { id, boards } (id)}
    {@const lot = lots.get(id)}
    <li class:ticked={ticked.has(id)}>
      <label class="row">
        <input
          type="checkbox"
          aria-label={id}
          bind:checked={() => ticked.has(id), (on) => ticked[on ? 'add' : 'delete'](id)}
        />
        <strong>{id}</strong>
        {#if lot?.urgency}<Badge tone="bad" icon={Flame}>Hot</Badge>{/if}
        {#if lot?.held}<Badge tone="warn">Held</Badge>{/if}
        {#if lot?.splitFrom}<Badge tone="info">Only part of {lot.splitFrom}</Badge>{/if}
        <span class="muted small number grow clip">
          {[lot?.device, counted(boards, 'board')].filter(Boolean).join(' · ')}
        </span>
      </label>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
    gap: var(--space-1);
  }
  li {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .ticked {
    border-color: var(--good);
    background: var(--good-soft);
  }
  label {
    min-height: 32px;
    padding-inline: var(--space-2);
  }
  strong {
    overflow-wrap: anywhere;
  }
</style>
