<script lang="ts">
  import { TIME_UNITS, type ColumnMapping } from '../../core/exchange/lot-list/mapping.js';
  import type { TableWords } from './table-session.svelte.js';

  interface Props {
    column: ColumnMapping<string>;
    words: TableWords;
    /** A question about it is open. */
    isAsked: boolean;
    onchange: (change: Partial<ColumnMapping<string>>) => void;
  }

  const { column, words, isAsked, onchange }: Props = $props();
  const TIMED = ['duration', 'maxDuration', 'lateRate', 'testWindow', 'cycle', 'handling', 'ramp'];
  const hasUnit = $derived(TIMED.includes(column.field));
  const choice = $derived(isAsked ? 'open' : column.field === 'ignore' && column.keep ? 'keep' : column.field);

  function choose(value: string): void {
    const hasField = value !== 'keep' && value !== 'ignore';
    onchange(hasField ? { field: value, keep: undefined } : { field: 'ignore', keep: value === 'keep' });
  }
</script>

<p class="clip" title={column.name}>{column.name}</p>
<div class="row">
  <select
    aria-label="Read {column.name} as"
    class={{ unread: column.field === 'ignore', open: isAsked }}
    bind:value={() => choice, choose}
  >
    {#if isAsked}<option value="open" disabled>In question</option>{/if}
    {#if words.keeps}<option value="keep">Kept as text</option>{/if}
    <option value="ignore">Not read</option>
    {#each Object.entries(words.labels) as [field, label] (field)}<option value={field}>{label}</option>{/each}
  </select>
  {#if hasUnit}
    <select aria-label="Unit of {column.name}" bind:value={() => column.unit ?? 'hours', (unit) => onchange({ unit })}>
      {#each TIME_UNITS as unit (unit)}
        <option value={unit}>{column.field === 'lateRate' ? `per ${unit.slice(0, -1)}` : unit}</option>
      {/each}
    </select>
  {/if}
</div>

<style>
  p {
    max-width: 240px;
    margin-bottom: 3px;
    color: var(--text);
    font-weight: 600;
  }
  div {
    --control: 24px;
    gap: var(--space-1);
  }
  select {
    flex: none;
    padding-inline: var(--space-1);
    border-color: transparent;
    background: var(--info-soft);
    color: var(--info);
    field-sizing: content;
  }
  .unread {
    background: var(--sunken);
    color: var(--muted);
  }
  .open {
    background: var(--warn-soft);
    color: var(--warn);
  }
</style>
