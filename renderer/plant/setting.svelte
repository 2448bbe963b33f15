<script lang="ts" generics="Value">
  import type { ComponentProps } from 'svelte';
  import Field from '../ui/field.svelte';

  const {
    label,
    hint,
    unit,
    ...field
  }: ComponentProps<typeof Field<Value>> & { label: string; hint: string; unit?: string } = $props();
</script>

<div class="row">
  <p class="grow"><strong>{label}</strong><br /><span class="muted">{hint}</span></p>
  <Field {...field} aria-label={label} size={field.codec.numeric ? 12 : 28} />
  {#if unit !== undefined}<span class="muted unit">{unit}</span>{/if}
</div>

<style>
  div {
    flex: none;
    padding: 10px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  div:last-of-type {
    border-bottom: 0;
  }
  .unit {
    width: 90px;
  }
</style>
