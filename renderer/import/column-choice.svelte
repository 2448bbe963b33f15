<script lang="ts">
  import { FIELD_LABELS, FIELDS, TIME_UNITS, type ColumnMapping } from '../../core/exchange/lot-list/mapping.js';

  interface Props {
    column: ColumnMapping;
    onchange: (change: Partial<ColumnMapping>) => void;
  }

  const { column, onchange }: Props = $props();
  const hasUnit = $derived(['duration', 'maxDuration', 'lateRate'].includes(column.field));
</script>

<p class="clip" title={column.name}>{column.name}</p>
<div class="row">
  <select
    aria-label="Read {column.name} as"
    class={{ unread: column.field === 'ignore' }}
    bind:value={() => column.field, (field) => onchange({ field })}
  >
    <option value="ignore">Not read</option>
    {#each FIELDS as field (field)}<option value={field}>{FIELD_LABELS[field]}</option>{/each}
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
</style>
