<script lang="ts">
  import { History } from '../ui/icons.js';
  import { CODE_PAGES } from '../../core/exchange/table/encodings.js';
  import Badge from '../ui/badge.svelte';
  import Button from '../ui/button.svelte';
  import { numberCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import type { TableProps } from './view-props.js';

  const { session, preview, onafresh }: TableProps & { onafresh?: () => void } = $props();
  const { mapping } = $derived(preview);

  const DATE_ORDERS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };
  const DECIMAL_MARKS = { point: '1,234.5', comma: '1.234,5' };
  const HOTTER = { lower: 'Lower is hotter', higher: 'Higher is hotter', ignore: 'Not used' };
  const rowCodec = numberCodec(0, 2 ** 20, true);
</script>

{#snippet pick(label: string, value: string | undefined, options: [string, string][], onpick: (value: never) => void)}
  {#if value !== undefined}
    <label class="row small">
      <span class="muted">{label}</span>
      <select {value} onchange={({ currentTarget }) => onpick(currentTarget.value as never)}>
        {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
      </select>
    </label>
  {/if}
{/snippet}

<div class="row">
  {@render pick(
    'Sheet',
    preview.sheets.length > 1 ? mapping.sheet : undefined,
    preview.sheets.map((name) => [name, name]),
    (sheet) => session.relocate({ sheet }),
  )}
  <label class="row small" title="0 if the list has no header">
    <span class="muted">Header in row</span>
    <Field
      codec={rowCodec}
      value={preview.headerRow}
      size={3}
      oncommit={(headerRow) => session.relocate({ headerRow })}
    />
  </label>
  {@render pick('Encoding', preview.codePage, Object.entries(CODE_PAGES), (encoding) => session.relocate({ encoding }))}
  {@render pick('Dates', mapping.dateOrder, Object.entries(DATE_ORDERS), (dateOrder) => session.set({ dateOrder }))}
  {@render pick('Numbers', mapping.decimalMark, Object.entries(DECIMAL_MARKS), (decimalMark) =>
    session.set({ decimalMark }),
  )}
  {@render pick('Priority', mapping.hotter, Object.entries(HOTTER), (hotter) => session.set({ hotter }))}
  <span class="grow"></span>
  {#if preview.isRemembered}
    <span class="row">
      <Badge tone="good" icon={History}>Read as last time</Badge>
      <Button small kind="quiet" onclick={onafresh}>Start afresh</Button>
    </span>
  {/if}
</div>

<style>
  div {
    --control: 24px;
    flex: none;
    flex-wrap: wrap;
    column-gap: var(--space-4);
  }
  select {
    max-width: 230px;
  }
</style>
