<script lang="ts">
  import { Check, ChevronDown } from './icons.js';
  import { DropdownMenu } from 'bits-ui';

  /** Chooses some of the options. `undefined` stands for all of them, those added later too. */
  interface Props {
    label: string;
    options: readonly string[];
    chosen: readonly string[] | undefined;
    disabled?: boolean;
    onchange: (chosen: string[] | undefined) => unknown;
  }

  const { label, options, chosen, disabled, onchange }: Props = $props();
  const summary = $derived(chosen ? chosen.join(', ') || 'None' : 'All');

  function toggle(option: string, on: boolean): void {
    const others = (chosen ?? options).filter((other) => other !== option);
    onchange(on ? [...others, option] : others);
  }
</script>

{#snippet item(text: string, checked: boolean, set: (on: boolean) => unknown)}
  <DropdownMenu.CheckboxItem closeOnSelect={false} bind:checked={() => checked, set}>
    <Check size={14} opacity={Number(checked)} />
    {text}
  </DropdownMenu.CheckboxItem>
{/snippet}

<DropdownMenu.Root>
  <DropdownMenu.Trigger {disabled} aria-label="{label}: {summary}" title={summary}>
    {#snippet child({ props })}
      <button {...props} class="row">
        <span class="clip grow" class:muted={!chosen}>{summary}</span>
        <ChevronDown size={13} color="var(--muted)" />
      </button>
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating"
      align="start"
      preventScroll={false}
      style="max-height: 320px; overflow: auto"
    >
      {@render item('All', !chosen, (on) => onchange(on ? undefined : []))}
      {#each new Set([...options, ...(chosen ?? [])]) as option (option)}
        {@render item(option, chosen?.includes(option) ?? true, (on) => toggle(option, on))}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  button {
    width: 100%;
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
  }
  button:hover:enabled {
    background: var(--hover);
  }
</style>
