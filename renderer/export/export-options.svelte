<script lang="ts">
  import { ArrowDown, ArrowUp } from '../ui/icons.js';
  import { EXPORT_COLUMN_NAMES, type ExportColumn } from '../../core/exchange/export/plan-rows.js';
  import { EXPORT_ENCODINGS, type ExportSettings } from '../../core/exchange/export/settings.js';
  import Button from '../ui/button.svelte';
  import Labelled from '../ui/labelled.svelte';

  let { settings = $bindable() }: { settings: ExportSettings } = $props();

  const FORMATS = { csv: 'CSV', xlsx: 'Excel workbook', json: 'JSON' };
  const SEPARATORS = { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', bar: 'Vertical bar' };

  /** Every column, so that one that is ticked off keeps its place. */
  let order = $state.raw([
    ...settings.columns,
    ...EXPORT_COLUMN_NAMES.filter((name) => !settings.columns.includes(name)),
  ]);

  function choose(isChosen: (name: ExportColumn) => boolean): void {
    settings = { ...settings, columns: order.filter(isChosen) };
  }

  function move(at: number, by: number): void {
    if (!order[at + by]) return;
    order = order.with(at, order[at + by]!).with(at + by, order[at]!);
    choose((name) => settings.columns.includes(name));
  }

  function reset(): void {
    order = EXPORT_COLUMN_NAMES;
    choose(() => true);
  }
</script>

{#snippet pick(label: string, key: 'format' | 'separator' | 'encoding', options: Record<string, string>)}
  <Labelled {label}>
    <select bind:value={() => settings[key], (value) => (settings = { ...settings, [key]: value })}>
      {#each Object.entries(options) as [value, text] (value)}<option {value}>{text}</option>{/each}
    </select>
  </Labelled>
{/snippet}

<div class="choices">
  {@render pick('Format', 'format', FORMATS)}
  {#if settings.format === 'csv'}
    {@render pick('Separator', 'separator', SEPARATORS)}
    {@render pick('Encoding', 'encoding', EXPORT_ENCODINGS)}
  {/if}
</div>
{#if settings.format !== 'json'}
  <details>
    <summary>Columns <span class="muted">{settings.columns.length} of {order.length}</span></summary>
    <ol>
      {#each order as name, at (name)}
        {@const isChosen = settings.columns.includes(name)}
        <li class="row">
          <label class="row grow">
            <input
              type="checkbox"
              checked={isChosen}
              disabled={isChosen && settings.columns.length === 1}
              onchange={() => choose((other) => settings.columns.includes(other) !== (other === name))}
            />
            {name}
          </label>
          <span class="moves">
            <Button small kind="quiet" icon={ArrowUp} label="Move {name} earlier" onclick={() => move(at, -1)} />
            <Button small kind="quiet" icon={ArrowDown} label="Move {name} later" onclick={() => move(at, 1)} />
          </span>
        </li>
      {/each}
    </ol>
    <Button small onclick={reset}>All, in the usual order</Button>
  </details>
  <label class="row">
    <input
      type="checkbox"
      bind:checked={() => settings.keptColumns ?? false, (keptColumns) => (settings = { ...settings, keptColumns })}
    />
    Add what is kept from the lot list, such as the customer
  </label>
{/if}

<style>
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr 1.7fr;
    gap: var(--space-2);
  }
  summary {
    width: fit-content;
    cursor: pointer;
  }
  ol {
    margin-block: var(--space-2);
    columns: 3;
  }
  li {
    gap: 0;
    break-inside: avoid;
  }
  .moves {
    display: flex;
    opacity: 0;
  }
  li:is(:hover, :focus-within) .moves {
    opacity: 1;
  }
</style>
