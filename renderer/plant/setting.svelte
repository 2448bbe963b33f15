<script lang="ts" generics="Value">
  import type { ComponentProps } from 'svelte';
  import Field from '../ui/field.svelte';
  import SettingRow from './setting-row.svelte';

  const {
    label,
    hint,
    unit,
    ...field
  }: ComponentProps<typeof Field<Value>> & { label: string; hint: string; unit?: string } = $props();
</script>

<SettingRow {label} {hint}>
  <Field {...field} aria-label={label} size={field.codec.numeric ? 12 : 28} />
  {#if unit !== undefined}<span class="muted unit">{unit}</span>{/if}
</SettingRow>

<style>
  .unit {
    width: 90px;
  }
</style>
